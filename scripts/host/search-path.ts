import { mkdir, readdir, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PATH_WITHOUT_ENGINES } from './engines.ts';
import { withLock } from './machine.ts';

const SYSTEM_PATH = ['/usr/local/sbin', '/usr/local/bin', '/usr/sbin', '/usr/bin', '/sbin', '/bin'];

/**
 * Links the host's programs into one folder, and each engine's CLI into a folder of its own. With one of those on
 * its PATH, the product sees a host that has just that engine, so no test can run on the wrong one unnoticed.
 */
export function linkPrograms(): Promise<void> {
  return withLock('path', async () => {
    const parent = dirname(PATH_WITHOUT_ENGINES);
    const folders = { podman: join(parent, 'podman'), docker: join(parent, 'docker'), tools: PATH_WITHOUT_ENGINES };
    const linked = new Set<string>();
    for (const folder of Object.values(folders)) {
      await mkdir(folder, { recursive: true });
      for (const name of await readdir(folder)) linked.add(name);
    }
    for (const source of SYSTEM_PATH) {
      for (const name of await readdir(source).catch(() => [])) {
        if (linked.has(name)) continue;
        linked.add(name);
        await symlink(join(source, name), join(folders[name === 'podman' || name === 'docker' ? name : 'tools'], name));
      }
    }
  });
}
