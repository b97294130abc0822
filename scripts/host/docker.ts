import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { docker } from './engines.ts';
import { RUNTIME, say, withLock } from './machine.ts';
import { aptInstallUnlessFound } from './packages.ts';

const START_TIMEOUT_MS = 120_000;

export type Stop = () => Promise<void>;

export async function installDocker(): Promise<void> {
  await aptInstallUnlessFound('dockerd', 'docker.io');
  // From Debian 13 on, docker.io only recommends the client.
  await aptInstallUnlessFound('docker', 'docker-cli');
}

async function answers(): Promise<boolean> {
  return (await docker.tryCli(['version'])).code === 0;
}

async function launch(): Promise<Stop> {
  const logPath = join(docker.folder, 'daemon.log');
  const settingsPath = join(docker.folder, 'daemon.json');
  const pidfile = join(RUNTIME, 'docker.pid');
  const execRoot = join(RUNTIME, 'docker');
  say(`Starting a Docker daemon of our own, with no bridge, at ${docker.env.DOCKER_HOST}`);
  // A daemon that was killed leaves process ids that may since have gone to others.
  for (const stale of [pidfile, join(execRoot, 'containerd')]) await rm(stale, { recursive: true, force: true });
  await writeFile(
    settingsPath,
    JSON.stringify({
      hosts: [docker.env.DOCKER_HOST],
      pidfile,
      'data-root': join(docker.folder, 'data'),
      'exec-root': execRoot,
      'containerd-namespace': 'cofferdam-dev',
      'containerd-plugins-namespace': 'cofferdam-dev-plugins',
      bridge: 'none',
      iptables: false,
      'ip-forward': false,
    }),
  );
  const log = await open(logPath, 'w');
  const daemon = spawn('dockerd', ['--config-file', settingsPath], {
    detached: true,
    stdio: ['ignore', log.fd, log.fd],
  });
  const exited = once(daemon, 'exit');
  await log.close();
  const stop = async (): Promise<void> => {
    daemon.ref();
    daemon.kill();
    await exited;
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await answers())) {
    if (daemon.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`The Docker daemon did not start. Its log is ${logPath}.`);
    }
    await sleep(200);
  }
  daemon.unref();
  return stop;
}

/** Gives a way to stop the daemon. One that was already running is left alone. */
export function startDocker(): Promise<Stop> {
  return withLock(docker.name, async () => {
    await mkdir(docker.env.HOME, { recursive: true });
    return (await answers()) ? async () => {} : launch();
  });
}
