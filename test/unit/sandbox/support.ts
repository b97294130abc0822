import { execFileSync } from 'node:child_process';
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
  const folder = mkdtempSync(join(TMP, 'sandbox-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return write(folder, files);
}

export function git(folder, ...args) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'protocol.file.allow=always'];
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const options = { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], options).trimEnd();
}

export function commit(folder, files) {
  git(write(folder, files), 'add', '--all');
  git(folder, 'commit', '--message', Object.keys(files).join());
  return git(folder, 'rev-parse', 'HEAD');
}

export function repositoryWith(files, ...initFlags) {
  const folder = folderWith();
  git(folder, 'init', '--initial-branch=main', ...initFlags);
  if (files) commit(folder, files);
  return folder;
}

/** A Ui that keeps what it is told in `said`. */
export function recordingUi() {
  const said = [];
  const keep = (message) => void said.push(message);
  return { said, debug: keep, info: keep, print: keep, warn: keep, progress: keep, phase: (_, work) => work() };
}
