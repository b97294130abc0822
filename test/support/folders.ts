import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const TMP = realpathSync(tmpdir());

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A new folder with `files` in it, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(TMP, 'cofferdam-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return write(folder, files);
}
