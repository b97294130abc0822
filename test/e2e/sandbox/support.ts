import { readdirSync, readFileSync, readlinkSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { testCertificates } from '../../support/certificates.ts';
import { installed, scratchFolder, startBundle } from '../../support/cli.ts';
import { docker, ENGINES, IMAGES, podman, rootlessPodman } from '../../support/engines.ts';

/** Docker as most people have it: a root daemon, reached by an ordinary user in its socket's group. */
export const dockerAsUser = Object.create(docker, {
  name: { value: 'docker, as a user' },
  uid: { get: () => rootlessPodman.uid },
  gid: { get: () => statSync(new URL(docker.env.DOCKER_HOST).pathname).gid },
  env: { value: { ...docker.env, HOME: '/nonexistent' } },
});

export const ALL_USERS = [...ENGINES, dockerAsUser];

/** Waits for something that gives no event. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

/**
 * Starts a bundle, and notes the names of the run folders that it makes. `image` and `config` go into sandbox.yaml of
 * a new `cwd`, beside `files`. Other options are those of `startBundle`.
 */
export function launch(args, { engine = podman, image = IMAGES.base, config = '', files = {}, ...options } = {}) {
  const sandbox = `${image ? `image: ${image}\n` : ''}${config}`;
  const cwd = options.cwd ?? scratchFolder(engine, { '.cofferdam/sandbox.yaml': sandbox, ...files });
  const tmp = options.tmp ?? scratchFolder(engine);
  const names = new Set();
  const watcher = watch(tmp, (_, name) => name?.startsWith('cofferdam-run-') && names.add(name));
  const run = startBundle(args, { ...options, engine, cwd, tmp });
  const done = run.done.then((result) => ({ ...result, engine, cwd, names })).finally(() => watcher.close());
  return { ...run, done, engine, cwd, names, name: () => [...names][0] };
}

/** `cofferdam run FLAGS -- sh -c SCRIPT`. */
export const start = (script, { flags = [], ...options } = {}) =>
  launch(['run', ...flags, '--', 'sh', '-c', script], options);

export const run = (script, options) => start(script, options).done;

/** Calls runSandbox as the action does. See driver.ts for `settings`. The report is the last line of stdout. */
export function drive(settings, options = {}) {
  const outfile = join(installed(), 'dist', 'driver.js');
  if (!statSync(outfile, { throwIfNoEntry: false })) {
    const entryPoints = [fileURLToPath(new URL('driver.ts', import.meta.url))];
    const js = "const require = (await import('node:module')).createRequire(import.meta.url);";
    buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', banner: { js } });
  }
  const started = launch([JSON.stringify(settings)], { ...options, entry: 'driver.js' });
  const withReport = (result) => ({ ...result, report: JSON.parse(result.stdout.trim().split('\n').at(-1)) });
  return { ...started, done: started.done.then(withReport) };
}

/** The flags and files with which `host` in the sandbox is a server on loopback. */
export function reach(host, origin) {
  return {
    flags: ['--connect-to', `${host}:443:127.0.0.1:${origin.port}`, '--upstream-ca', 'ca.pem'],
    files: { 'ca.pem': testCertificates().ca, '.cofferdam/network-allowlist.yaml': `domains: [${host}]\n` },
  };
}

/** A program for --container-command that is the real engine, but first runs the shell code `before`. */
export function wrapEngine(engine, before) {
  const folder = scratchFolder(engine, { engine: `#!/bin/sh\n${before}\nexec ${engine.command} "$@"\n` });
  return join(folder, 'engine');
}

function readProcess(pid) {
  try {
    const read = (file) => readFileSync(`/proc/${pid}/${file}`, 'latin1');
    const [argv, environment] = [read('cmdline').split('\0'), read('environ')];
    const parent = Number(/^PPid:\s*(\d+)/m.exec(read('status'))[1]);
    return [{ pid, parent, argv, environment, cwd: readlinkSync(`/proc/${pid}/cwd`), mounts: read('mountinfo') }];
  } catch {
    return [];
  }
}

/** The processes of the run that has this TMPDIR: by their environment, their folder, or their workspace. */
export function processesOf(tmp) {
  const belongs = ({ environment, cwd, mounts }) =>
    environment.includes(`TMPDIR=${tmp}\0`) ||
    cwd.startsWith(`${tmp}/`) ||
    mounts.split('\n').some((line) => line.includes(`${tmp}/`) && line.includes(' /.cofferdam '));
  const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  // Rootless podman's pause process outlives whichever call happened to start it.
  return all
    .map(Number)
    .flatMap(readProcess)
    .filter(belongs)
    .filter(({ argv }) => argv[1] !== '-P');
}

export async function containersOf({ engine, names }) {
  if (names.size === 0) return [];
  const filters = [...names].flatMap((name) => ['--filter', `name=${name}`]);
  return (await engine.cli(['ps', '--all', '--format', '{{.Names}}', ...filters])).split('\n').filter(Boolean);
}

export async function expectNothingLeft(result) {
  expect(result.leftovers).toEqual([]);
  await eventually(() => processesOf(result.tmp).map(({ argv }) => argv.join(' '))).toEqual([]);
  await eventually(() => containersOf(result)).toEqual([]);
}

/** Cofferdam refused to run the command, whose script is `NEVER`, and said this. */
export async function expectRefusal(result, message) {
  expect(result.output).toMatch(message);
  expect(result.output).not.toContain('the command ran');
  expect(result.code).toBe(125);
  await expectNothingLeft(result);
}

export const NEVER = 'echo the command "ran"';
