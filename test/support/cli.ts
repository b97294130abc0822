// Runs the built bundles as a user does: away from node_modules, as an engine's user, with a clean environment.
import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { nodePath, podman } from './engines.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const SHIPPED = ['action.yml', 'dist', 'package.json'];

const folders = [];
const running = new Set();
let installation = '';

afterAll(async () => {
  for (const run of running) run.child.kill();
  await Promise.all([...running].map((run) => run.done));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Hands `path`, and all below it, to the engine's user. */
export function giveTo(engine, path) {
  if (engine.uid !== 0) execFileSync('chown', ['-hR', `${engine.uid}:${engine.gid}`, path]);
}

/**
 * A new folder of the engine's user, removed after the test file. `files` maps paths to contents; one that starts
 * with `#!` is executable. The path is short, as a Unix socket's must be.
 */
export function scratchFolder(engine = podman, files = {}) {
  const folder = mkdtempSync('/tmp/cdt-');
  folders.push(folder);
  chmodSync(folder, 0o755);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: content.slice(0, 2).toString() === '#!' ? 0o755 : 0o644 });
  }
  giveTo(engine, folder);
  return folder;
}

/** Runs git in `folder` as the engine's user, and gives its trimmed output. */
export function git(engine, folder, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const { env, uid, gid } = engine;
  return execFileSync('git', [...identity, ...args], { cwd: folder, env, uid, gid, encoding: 'utf8' }).trim();
}

/** A scratch folder that is a repository, with `files` committed on `main`. */
export function scratchRepository(engine = podman, files = {}) {
  const folder = scratchFolder(engine, files);
  git(engine, folder, 'init', '--quiet', '--initial-branch=main');
  git(engine, folder, 'add', '--all');
  git(engine, folder, 'commit', '--quiet', '--allow-empty', '--message=Start');
  return folder;
}

/** A copy of what ships, which every user can read and which has no node_modules above it. */
export function installed() {
  if (!installation) {
    installation = scratchFolder();
    for (const path of SHIPPED.filter((path) => existsSync(join(PROJECT, path)))) {
      cpSync(join(PROJECT, path), join(installation, path), { recursive: true });
    }
  }
  return installation;
}

/**
 * Starts a bundle. Options, all optional:
 * `engine` (rootful podman), `cwd`, `entry` (`cli.js`, in dist/), `node` (24 or 20), `env` (added; undefined removes),
 * `tmp` (its TMPDIR; a new one), `input` (all of stdin; null leaves it open), `detached` (its own process group).
 */
export function startBundle(args, options = {}) {
  const { engine = podman, entry = 'cli.js', node = 24, input = '', tmp = scratchFolder(engine), detached } = options;
  const child = spawn(nodePath(node), [join(installed(), 'dist', entry), ...args], {
    cwd: options.cwd ?? scratchFolder(engine),
    env: { ...engine.env, TMPDIR: tmp, ...options.env },
    uid: engine.uid,
    gid: engine.gid,
    detached,
  });
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);

  const seen = { stdout: '', stderr: '', output: '' };
  const waiting = new Set();
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
      for (const check of waiting) check();
    });
  }

  const run = {
    child,
    tmp,
    /** `stdout`, `stderr` and `output` (both) so far. */
    seen,
    /** `{ code, signal, stdout, stderr, output, tmp, leftovers }`, the last being what is still in its TMPDIR. */
    done: new Promise((resolve, reject) => {
      child.once('error', reject).once('close', (code, signal) => {
        running.delete(run);
        resolve({ code, signal, ...seen, tmp, leftovers: existsSync(tmp) ? readdirSync(tmp) : [] });
      });
    }),
    /** Waits for a text or a RegExp on either stream, and gives the match. Fails if the process ends first. */
    waitFor: (pattern) =>
      new Promise((resolve, reject) => {
        const find = (text) => (typeof pattern === 'string' ? text.includes(pattern) && [pattern] : pattern.exec(text));
        const check = () => {
          const match = find(seen.stdout) || find(seen.stderr);
          if (!match) return;
          waiting.delete(check);
          resolve(match);
        };
        waiting.add(check);
        check();
        run.done.then(({ code }) => reject(new Error(`Exited ${code} before ${pattern}:\n${seen.output}`)), reject);
      }),
  };
  running.add(run);
  return run;
}

/** Runs a bundle to its end. See `startBundle`. */
export function runBundle(args, options) {
  return startBundle(args, options).done;
}
