import { execFileSync } from 'node:child_process';
import { folderWith, write } from '../../support/folders.ts';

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
