// The last resort when the engine has died and its container has not.
import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { STAGE } from './host-node.ts';

function killIfInside(pid: string, stage: Stats): void {
  try {
    const seen = lstatSync(`/proc/${pid}/root${STAGE}`);
    if (seen.dev === stage.dev && seen.ino === stage.ino) process.kill(Number(pid), 'SIGKILL');
  } catch {
    // It has ended, is in no sandbox, or is not this user's to look at.
  }
}

/** Kills the processes that have this very folder mounted at STAGE. One is the init, which takes the rest with it. */
export function killProcessesOf(stage: string): void {
  const stats = lstatSync(stage);
  for (const pid of readdirSync('/proc')) if (/^\d+$/.test(pid)) killIfInside(pid, stats);
}
