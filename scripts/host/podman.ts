import { existsSync } from 'node:fs';
import { chown, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { podman, ROOTLESS_USER, rootlessPodman } from './engines.ts';
import { exec, RUNTIME, say, tryExec, withLock } from './machine.ts';
import { aptInstall, aptInstallUnlessFound } from './packages.ts';

export async function installPodman(): Promise<void> {
  await aptInstallUnlessFound('runc', 'runc');
  await aptInstall('podman', 'uidmap', 'catatonit', 'slirp4netns');
}

async function writeStorageSettings(path: string, folders: Record<string, string>): Promise<void> {
  if (existsSync(path)) return;
  const lines = Object.entries({ driver: 'overlay', ...folders }).map(([key, value]) => `${key} = "${value}"\n`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, `[storage]\n${lines.join('')}`);
}

export function configureRootfulPodman(): Promise<void> {
  return withLock(podman.name, async () => {
    await mkdir(podman.env.HOME, { recursive: true });
    await writeStorageSettings(join(podman.folder, 'storage.conf'), {
      graphroot: join(podman.folder, 'storage'),
      runroot: join(RUNTIME, 'podman'),
    });
  });
}

export function configureRootlessPodman(): Promise<void> {
  return withLock(rootlessPodman.name, async () => {
    const { HOME } = rootlessPodman.env;
    if ((await tryExec('id', [ROOTLESS_USER])).code !== 0) {
      say(`Adding the user ${ROOTLESS_USER}, for rootless podman`);
      await exec('useradd', ['--no-create-home', '--home-dir', HOME, '--shell', '/usr/sbin/nologin', ROOTLESS_USER]);
    }
    // Left to itself, rootless podman may pick vfs, which copies the whole image for every container.
    await writeStorageSettings(join(HOME, '.config/containers/storage.conf'), {});
    const runtime = join(RUNTIME, 'rootless');
    await mkdir(runtime, { recursive: true, mode: 0o700 });
    for (const folder of [runtime, HOME, join(HOME, '.config'), join(HOME, '.config/containers')]) {
      await chown(folder, rootlessPodman.uid, rootlessPodman.gid);
    }
  });
}
