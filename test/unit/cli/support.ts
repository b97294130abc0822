import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** A folder with `files`, removed after the test, and the built CLI to run in it. */
export function workIn(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cofferdam-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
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
