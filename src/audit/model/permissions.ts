import type { Job, Workflow } from '../read/workflow.ts';
import { type Entry, entriesOf, entryOf, type Node, scalarOf } from '../read/yaml.ts';

export interface Permissions {
  /** Undefined where the repository's default applies, which may be to write, or where the caller is not known. */
  entry?: Entry;
  /** The scopes with write access, or `write-all`. */
  writes: string[];
}

/** Whatever is not plainly less than write access counts as that. */
const mayWrite = (node: Node): boolean => !/^(read|read-all|none|)$/i.test(scalarOf(node)?.value.trim() ?? '');

export function writesOf({ value }: Entry): string[] {
  return mayWrite(value)
    ? ['write-all']
    : entriesOf(value).flatMap((scope) => (mayWrite(scope.value) ? [scope.key.value] : []));
}

export function grants({ writes }: Permissions, scope: string): boolean {
  return writes.includes(scope) || writes.includes('write-all');
}

/** A called workflow has its caller's permissions, and can only give some up. */
export function permissionsOf(job: Job, workflow: Workflow, caller?: Permissions): Permissions {
  const entry = entryOf(job.node, 'permissions') ?? entryOf(workflow.node, 'permissions');
  if (!entry) return caller ?? { writes: [] };
  const writes = writesOf(entry);
  if (!caller?.entry) return { entry, writes };
  return { entry, writes: writes.includes('write-all') ? caller.writes : writes.filter((s) => grants(caller, s)) };
}
