// The three engines that the tests and the demo run on. Each has an image store of its own, apart from the
// developer's. Nothing here works round a quirk that the product must handle by itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasHybridCgroups } from '../../src/sandbox/engine/podman-quirks.ts';
import { CACHE, type ExecOptions, type ExecResult, exec, RUNTIME, tryExec } from './machine.ts';

export const ROOTLESS_USER = 'cofferdam-dev';

/** The host's programs, less podman and docker: a PATH on which no engine is found. */
export const PATH_WITHOUT_ENGINES = join(CACHE, 'path', 'tools');

function userId(field: 2 | 3): number {
  const entries = readFileSync('/etc/passwd', 'utf8').split('\n');
  const entry = entries.find((line) => line.startsWith(`${ROOTLESS_USER}:`));
  if (!entry) throw new Error(`There is no user ${ROOTLESS_USER}: set up rootless podman first.`);
  return Number(entry.split(':')[field]);
}

export class Engine {
  /** The whole environment of a process that is to find this engine, and no other. */
  readonly env: Record<string, string> & { HOME: string; PATH: string };
  /** Holds its images, its settings and its user's home. */
  readonly folder: string;

  constructor(
    readonly name: 'podman' | 'rootless-podman' | 'docker',
    readonly command: 'podman' | 'docker',
    env: Record<string, string>,
  ) {
    this.folder = join(CACHE, name);
    const PATH = `${join(CACHE, 'path', command)}:${PATH_WITHOUT_ENGINES}`;
    this.env = { HOME: join(this.folder, 'home'), PATH, LANG: 'C.UTF-8', ...env };
  }

  get rootless(): boolean {
    return this.name === 'rootless-podman';
  }

  get uid(): number {
    return this.rootless ? userId(2) : 0;
  }

  get gid(): number {
    return this.rootless ? userId(3) : 0;
  }

  /** What a bare `run` or `build` needs on a host with hybrid cgroups or low hard limits. */
  get bareFlags(): string[] {
    if (this.command === 'docker') return [];
    return [...(hasHybridCgroups() ? ['--runtime=runc'] : []), '--ulimit=nofile=4096:4096', '--ulimit=nproc=4096:4096'];
  }

  /** Runs the engine's own CLI as its user, and gives its output. A failure throws. */
  cli(args: string[], options?: ExecOptions): Promise<string> {
    return exec(this.command, args, { env: this.env, uid: this.uid, gid: this.gid, ...options });
  }

  tryCli(args: string[], options?: ExecOptions): Promise<ExecResult> {
    return tryExec(this.command, args, { env: this.env, uid: this.uid, gid: this.gid, ...options });
  }

  toString(): string {
    return this.name;
  }
}

export const podman = new Engine('podman', 'podman', {
  CONTAINERS_STORAGE_CONF: join(CACHE, 'podman', 'storage.conf'),
});
export const rootlessPodman = new Engine('rootless-podman', 'podman', { XDG_RUNTIME_DIR: join(RUNTIME, 'rootless') });
export const docker = new Engine('docker', 'docker', { DOCKER_HOST: `unix://${join(RUNTIME, 'docker.sock')}` });
