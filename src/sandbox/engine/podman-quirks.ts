// What podman needs on nested and restricted hosts. On an ordinary host none of these adds an argument.
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Engine } from './engine.ts';

const CAP_SYS_RESOURCE = 1n << 24n;
/** What rootful podman asks for unless it is told otherwise. */
const WANTED_OPEN_FILES = 1_048_576;
const USUAL_INIT = '/usr/libexec/podman/catatonit';
const INITS = ['catatonit', 'docker-init', 'tini-static'];
const INIT_FOLDERS = ['/usr/lib/podman', '/usr/local/libexec/podman', '/usr/local/lib/podman', '/usr/libexec/docker'];

function permits(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

function findProgram(name: string, folders: string[]): string | undefined {
  const path = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return [...folders, ...path].map((folder) => join(folder, name)).find((file) => permits(file, constants.X_OK));
}

export function hasHybridCgroups(): boolean {
  return existsSync('/sys/fs/cgroup/unified/cgroup.controllers');
}

/** crun refuses a host that has both versions of cgroups mounted. */
export function runtimeArgs(): string[] {
  const runc = hasHybridCgroups() && findProgram('runc', ['/usr/bin', '/usr/sbin']);
  return runc ? ['--runtime', runc] : [];
}

/** The text of /proc/self/status, /proc/self/limits, /proc/self/uid_map and /proc/sys/kernel/pid_max. */
type ProcFiles = Record<'status' | 'limits' | 'uidMap' | 'pidMax', string>;

export function ulimitsWithin({ status, limits, uidMap, pidMax }: ProcFiles): string[] {
  const capabilities = BigInt(`0x${/^CapEff:\s*(\w+)/m.exec(status)?.[1] ?? 0}`);
  const inUserNamespace = !/^\s*(?:0\s+0\s+4294967295\s*)?$/.test(uidMap);
  if ((capabilities & CAP_SYS_RESOURCE) !== 0n && !inUserNamespace) return [];
  const hard = (label: string): number =>
    Number(new RegExp(`^Max ${label}\\s+\\S+\\s+(\\d+)`, 'm').exec(limits)?.[1] ?? Infinity);
  const allowed = {
    nofile: Math.min(hard('open files'), WANTED_OPEN_FILES),
    // Podman first sets its own limit to pid_max, and cannot raise it again.
    nproc: Math.min(hard('processes'), Number(pidMax) || 32_768),
  };
  return Object.entries(allowed).flatMap(([name, value]) => ['--ulimit', `${name}=${value}:${value}`]);
}

/** Rootful podman raises two rlimits, and fails where root may not. */
export function ulimitArgs({ name, rootless }: Engine): string[] {
  if (name !== 'podman' || rootless) return [];
  const read = (file: string): string => (existsSync(`/proc/${file}`) ? readFileSync(`/proc/${file}`, 'utf8') : '');
  const [status, limits, uidMap] = [read('self/status'), read('self/limits'), read('self/uid_map')];
  return ulimitsWithin({ status, limits, uidMap, pidMax: read('sys/kernel/pid_max') });
}

/** Podman's own init comes in a package that is only recommended. Any other static one will do. */
export function initArgs({ name }: Engine): string[] {
  if (name !== 'podman' || existsSync(USUAL_INIT)) return [];
  const init = INITS.map((program) => findProgram(program, INIT_FOLDERS)).find(Boolean);
  return init ? ['--init-path', init] : [];
}

/** A rootless network needs /dev/net/tun. Without it a build, whose Dockerfile is trusted, uses the host's network. */
export function buildNetworkArgs({ name, rootless }: Engine): string[] {
  const noTun = name === 'podman' && rootless && !permits('/dev/net/tun', constants.R_OK | constants.W_OK);
  return noTun ? ['--network', 'host'] : [];
}
