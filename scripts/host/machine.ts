// What every set-up step needs: a place to keep things, a way to run programs, and a lock.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';

/** Kept between runs, and readable by every user. Delete it to start afresh. */
export const CACHE = process.env.COFFERDAM_DEV_CACHE ?? '/var/cache/cofferdam-dev';
/** Sockets and other things that must not outlive a boot. */
export const RUNTIME = `/run/${CACHE.split('/').at(-1)}`;

export function say(message: string): void {
  process.stderr.write(`[set-up] ${message}\n`);
}

export interface ExecOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  uid?: number;
  gid?: number;
  input?: string;
  timeout?: number;
}

export interface ExecResult {
  /** Null when a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

export async function tryExec(command: string, args: string[], options: ExecOptions = {}): Promise<ExecResult> {
  const child = spawn(command, args, { cwd: '/', ...options });
  const result: ExecResult = { code: null, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      result[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(options.input);
  [result.code] = await once(child, 'close');
  return result;
}

/** The program's output. A failure throws, with the end of what it printed. */
export async function exec(command: string, args: string[], options: ExecOptions = {}): Promise<string> {
  const { code, stdout, stderr } = await tryExec(command, args, options);
  if (code === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')} exited ${code}:\n${stdout.slice(-2000)}${stderr.slice(-4000)}`);
}

/** Does `work` while no other process holds `name`. The kernel frees the lock of a process that dies. */
export async function withLock<T>(name: string, work: () => Promise<T>): Promise<T> {
  await mkdir(RUNTIME, { recursive: true });
  const holder = spawn('flock', [join(RUNTIME, `${name}.lock`), 'sh', '-c', 'echo; exec cat'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  try {
    await new Promise((resolve, reject) => {
      holder.stdout.once('data', resolve);
      holder.once('error', reject).once('exit', () => reject(new Error(`Could not take the lock "${name}".`)));
    });
    return await work();
  } finally {
    holder.stdin.end();
  }
}

/** The path of `name` in the cache. Where it is missing, `make` fills a draft, which then takes its place whole. */
export async function cached(name: string, make: (draft: string) => Promise<unknown>): Promise<string> {
  const path = join(CACHE, name);
  if (existsSync(path)) return path;
  await withLock(name, async () => {
    if (existsSync(path)) return;
    const draft = join(CACHE, `draft-${name}`);
    await mkdir(CACHE, { recursive: true });
    await rm(draft, { recursive: true, force: true });
    await make(draft);
    await rename(draft, path);
  });
  return path;
}

/** Returns only for root. Anyone else's whole command is run again under sudo, and this process exits as that does. */
export function becomeRoot(): void {
  if (process.getuid?.() === 0) {
    // The rootless engine's user must be able to read what is made from here on.
    process.umask(0o022);
    return;
  }
  if (spawnSync('sudo', ['-n', 'true']).status !== 0) {
    throw new Error('Setting up container engines takes root. Run this as root, or as a user with passwordless sudo.');
  }
  say('Running again under sudo, to install and start container engines.');
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const path = `PATH=${process.env.PATH}:/usr/sbin:/sbin`;
  process.exit(spawnSync('sudo', ['-n', '-E', 'env', path, ...command], { stdio: 'inherit' }).status ?? 1);
}
