// Copies listed files without ever following a link. Names are bytes, held as latin1 text, since not all are UTF-8.
import * as fs from 'node:fs';
import { dirname } from 'node:path/posix';
import { setImmediate } from 'node:timers/promises';

/** Synchronous calls are several times faster. After this many, signals and other work get their turn. */
const BATCH = 200;

export const toBytes = (path: string): string => Buffer.from(path).toString('latin1');
export const fromBytes = (name: string): string => Buffer.from(name, 'latin1').toString();

/** Returns the names that turned out to be folders: submodules, and other repositories inside this one. */
export async function copyFiles(
  source: string,
  destination: string,
  names: string[],
  signal: AbortSignal,
): Promise<string[]> {
  const [fromRoot, toRoot] = [toBytes(source), toBytes(destination)];
  const from = (name: string): Buffer => Buffer.from(`${fromRoot}/${name}`, 'latin1');
  const to = (name: string): Buffer => Buffer.from(`${toRoot}/${name}`, 'latin1');
  const lstat = (name: string) => fs.lstatSync(from(name), { throwIfNoEntry: false });

  const known = new Map([['.', true]]);
  /** False where a tracked folder is gone, or has become a file or a link that may lead anywhere. */
  function enter(folder: string): boolean {
    let real = known.get(folder);
    if (real === undefined) {
      real = enter(dirname(folder)) && lstat(folder)?.isDirectory() === true;
      if (real) fs.mkdirSync(to(folder));
      known.set(folder, real);
    }
    return real;
  }

  const folders: string[] = [];
  for (const [index, name] of names.entries()) {
    if (index % BATCH === BATCH - 1) await setImmediate(undefined, { signal });
    const stats = enter(dirname(name)) ? lstat(name) : undefined;
    if (stats?.isFile()) {
      fs.copyFileSync(from(name), to(name), fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
      // Build tools go by these times.
      fs.utimesSync(to(name), stats.atimeMs / 1000, stats.mtimeMs / 1000);
    } else if (stats?.isSymbolicLink()) {
      fs.symlinkSync(fs.readlinkSync(from(name), 'buffer'), to(name));
    } else if (stats?.isDirectory() && enter(name)) {
      folders.push(name);
    }
  }
  return folders;
}
