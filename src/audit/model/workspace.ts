// Whose files are where on the runner, as a job goes on.
import { posix } from 'node:path';
import { isPrivileged } from './events.ts';
import type { Intake, Use } from './types.ts';
import { distinct, type Mark } from './value.ts';

export const HOME = '/home/runner';
export const TEMP = '/runner/temp';

export function resolvePath(cwd: string, path: string): string {
  return posix.resolve(cwd, path.replace(/^~(?=\/|$)/, HOME).replaceAll('\\', '/'));
}

/** The folder in which a pattern such as `dist/*.zip` looks. A plain path stands for itself. */
export function withoutPattern(path: string): string {
  const wildcard = path.indexOf('*');
  return wildcard < 0 ? path : path.slice(0, path.lastIndexOf('/', wildcard)) || '/';
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === '/' ? '/' : `${folder}/`);
}

const MOST_REMEMBERED = 256;

export class Workspace {
  readonly intakes: Intake[] = [];
  /** Refs and remotes that `git fetch` filled from a pull request. */
  readonly fetched = new Set<string>();
  /** Later ones lie over earlier ones. There is no intake where the files are the repository's own. */
  private readonly layers: { folder: string; intake?: Intake }[] = [];
  private readonly written = new Map<string, Mark[]>();
  private holdsMarks = false;

  /** Whether reading some file could give marks. */
  get mayCarryMarks(): boolean {
    return this.holdsMarks || this.intakes.some(({ step }) => isPrivileged(step.job.run.trigger.event));
  }

  take(intake: Intake): void {
    if (this.intakes.length >= MOST_REMEMBERED) return;
    this.intakes.push(intake);
    this.layers.push({ folder: intake.folder, intake });
  }

  /** Puts an intake's files, or with none the repository's own, in another place. */
  cover(folder: string, intake?: Intake): void {
    if (this.layers.length < MOST_REMEMBERED && this.owner(folder) !== intake) this.layers.push({ folder, intake });
  }

  /** Takes away what outsiders have in a folder, as a clean checkout does. */
  clear(folder: string): void {
    const inside = this.layers.some((layer) => layer.intake && isWithin(layer.folder, folder));
    if (inside || this.owner(folder)) this.layers.push({ folder });
  }

  owner(path: string): Intake | undefined {
    return this.layers.findLast(({ folder }) => isWithin(path, folder))?.intake;
  }

  /** The intakes that still have files somewhere. */
  present(): Intake[] {
    return this.intakes.filter((intake) =>
      this.layers.some((layer) => layer.intake === intake && this.owner(layer.folder) === intake),
    );
  }

  /** Keeps the first use of each sort by each step. */
  note(intake: Intake, use: Use): void {
    const recent = intake.uses.slice(-4);
    if (!recent.some(({ step, how }) => step === use.step && how === use.how)) intake.uses.push(use);
  }

  write(path: string, marks: Mark[], append: boolean): void {
    if (
      !this.written.has(path) &&
      (this.written.size >= MOST_REMEMBERED || (marks.length === 0 && !this.mayCarryMarks))
    )
      return;
    this.holdsMarks ||= marks.length > 0;
    this.written.set(path, distinct([...(append ? this.read(path) : []), ...marks]));
  }

  /** What a file's content carries. On `pull_request` the files' author runs code anyway, so they carry nothing. */
  read(path: string): Mark[] {
    const written = this.written.get(path);
    if (written) return written;
    const intake = this.owner(path);
    if (!intake || !isPrivileged(intake.step.job.run.trigger.event)) return [];
    const via = [{ at: intake.at, text: `takes in the ${intake.kind}'s files` }];
    const origin = `a file of the ${intake.kind}`;
    const named = intake.kind === 'artifact' ? (['outsider', 'head'] as const) : (['outsider'] as const);
    return named.map((kind) => ({ kind, origin, via, guards: intake.guards }));
  }

  /** What scripts wrote to files at or below a path. */
  writtenWithin(folder: string): [path: string, marks: Mark[]][] {
    return [...this.written].filter(([path]) => isWithin(path, folder));
  }
}
