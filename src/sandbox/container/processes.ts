// Ends contained processes from the host's side, where the engine cannot or will not.
import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { STAGE } from './host-node.ts';

function killEach(isTarget: (pid: number) => boolean): void {
  for (const pid of readdirSync('/proc').map(Number).filter(Boolean)) {
    try {
      if (isTarget(pid)) process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended, is in no container, or is not this user's to look at.
    }
  }
}

/** Kills the processes that have this very folder mounted at STAGE. One is the init, which takes the rest with it. */
export function killProcessesOf(stage: string): void {
  const { dev, ino } = lstatSync(stage);
  killEach((pid) => {
    const seen = lstatSync(`/proc/${pid}/root${STAGE}`);
    return seen.dev === dev && seen.ino === ino;
  });
}

function descendsFrom(pid: number, ancestor: number): boolean {
  const parent = Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  return parent > 1 && (parent === ancestor || descendsFrom(parent, ancestor));
}

/** Kills those descendants of a process that it has put in a container. */
export function killContainedBy(ancestor: number): void {
  const namespaceOf = (pid: number | 'self'): string => readlinkSync(`/proc/${pid}/ns/pid`);
  const own = namespaceOf('self');
  killEach((pid) => namespaceOf(pid) !== own && descendsFrom(pid, ancestor));
}
