import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith } from '../../support/folders.ts';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** A folder with `files`, removed after the test, and the built CLI to run in it. */
export function workIn(files = {}) {
  const folder = folderWith(files);
  return {
    folder,
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    cofferdam: (args, env = {}) =>
      new Promise((resolve) => {
        const options = { cwd: folder, env: { PATH: process.env.PATH, HOME: join(folder, 'home'), ...env } };
        execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
          resolve({ code: error ? error.code : 0, stdout, stderr }),
        );
      }),
  };
}
