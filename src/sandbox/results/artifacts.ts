// Copies files out of a workspace whose container is dead. Every name, type, size and mode in it is hostile.
import { isUtf8 } from 'node:buffer';
import { constants, type Dirent, type Stats } from 'node:fs';
import { chmod, copyFile, lstat, mkdir, opendir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { LIMITS } from '../../../proxy/limits.ts';
import { printable } from '../../config/text.ts';
import type { ArtifactsReport } from '../run-report.ts';
import type { ArtifactPatterns } from './artifact-patterns.ts';
import { reasonOf } from './output-path.ts';
import { formatBytes, formatCount, shorten } from './text.ts';

export const ARTIFACT_LIMITS = {
  files: LIMITS.artifactFiles as number,
  bytes: LIMITS.artifactBytes as number,
  /** Names looked at, matching or not. */
  entries: 2_000_000,
  depth: 64,
  pathBytes: 1024,
  /** Skipped paths that the report lists. */
  listed: 100,
};

/** What GitHub's artifact store rejects, what Windows reads as a separator, and what hides or reorders text. */
const UNSAFE_NAME = /["*:<>?\\|\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;
/** `.git` as any file system might read it: in any case, with what NTFS or HFS+ ignore, or by its short name. */
const isGitFolder = (name: string) => /^(?:\.git|git~1)[. ]*$/i.test(name.replace(/\p{Cf}/gu, ''));

function nameProblem(bytes: Buffer, name: string): string | undefined {
  if (!isUtf8(bytes)) return 'its name is not UTF-8';
  if (UNSAFE_NAME.test(name)) return 'its name holds a control character or one of " * : < > ? \\ |';
  if (isGitFolder(name)) return '.git is never copied';
  return undefined;
}

export interface Collection {
  workspace: string;
  /** An empty folder. */
  destination: string;
  patterns: ArtifactPatterns;
  limits?: typeof ARTIFACT_LIMITS;
}

type Collected = Omit<ArtifactsReport, 'path'>;

class Collector {
  readonly result: Collected = { files: 0, bytes: 0, skipped: [], omitted: 0 };
  private readonly job: Required<Collection>;
  private readonly destination: Stats;
  private entries = 0;
  private lastFolder = '.';

  constructor(job: Collection, destination: Stats) {
    this.job = { limits: ARTIFACT_LIMITS, ...job };
    this.destination = destination;
  }

  /** `wanted`: a pattern matches this folder, or one above it. */
  async walk(folder: string, depth: number, wanted: boolean): Promise<void> {
    for (const entry of await this.list(folder, wanted)) {
      const bytes = Buffer.from(entry.name, 'latin1');
      const name = bytes.toString();
      const path = folder ? `${folder}/${name}` : name;
      if (this.job.patterns.excluded(path)) continue;
      const matches = wanted || this.job.patterns.included(path);
      const named = matches || this.job.patterns.leadsThrough(path);
      if (!named && !(entry.isDirectory() && this.job.patterns.mayMatchInside(path, depth))) continue;

      const problem = nameProblem(bytes, name) ?? this.placeProblem(path, depth);
      if (problem) {
        if (named) this.skip(path, problem);
      } else if (entry.isSymbolicLink()) this.skip(path, 'it is a symbolic link');
      else if (entry.isDirectory()) await this.walk(path, depth + 1, matches);
      else if (matches) await this.copy(path);
    }
  }

  private placeProblem(path: string, depth: number): string | undefined {
    const { limits } = this.job;
    if (depth > limits.depth) return `it lies more than ${limits.depth} folders deep`;
    if (Buffer.byteLength(path) > limits.pathBytes) return `its path is longer than ${limits.pathBytes} bytes`;
    return undefined;
  }

  /** Sorted, so that a limit cuts at the same place each time. Names are read as Latin-1, which keeps every byte. */
  private async list(folder: string, wanted: boolean): Promise<Dirent[]> {
    const { workspace, limits, patterns } = this.job;
    const entries: Dirent[] = [];
    if (this.entries > limits.entries) return entries;
    try {
      const { dev, ino } = await lstat(join(workspace, folder));
      if (dev === this.destination.dev && ino === this.destination.ino) return entries;
      for await (const entry of await opendir(join(workspace, folder), { encoding: 'latin1', bufferSize: 512 })) {
        if (++this.entries > limits.entries) {
          this.skip(folder || '.', `the search ended here, after ${formatCount(limits.entries)} names`);
          break;
        }
        entries.push(entry);
      }
    } catch (error) {
      if (wanted || folder === '' || patterns.leadsThrough(folder)) this.skip(folder || '.', reasonOf(error));
    }
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private fileProblem(stats: Stats): string | undefined {
    const { limits } = this.job;
    if (!stats.isFile()) return 'it is not a regular file';
    if (stats.nlink > 1) return 'it is a hard link';
    if (this.result.files >= limits.files) return `it is past the limit of ${formatCount(limits.files)} files`;
    // The size counts holes, so a sparse file cannot grow past the limit on its way out.
    if (this.result.bytes + stats.size > limits.bytes) return `it is past the limit of ${formatBytes(limits.bytes)}`;
    return undefined;
  }

  private async copy(path: string): Promise<void> {
    const source = join(this.job.workspace, path);
    const target = join(this.job.destination, path);
    const stats = await lstat(source);
    const problem = this.fileProblem(stats);
    if (problem) return this.skip(path, problem);
    if (dirname(path) !== this.lastFolder) await mkdir(dirname(target), { recursive: true });
    this.lastFolder = dirname(path);
    await rm(target, { force: true });
    await copyFile(source, target, constants.COPYFILE_EXCL);
    await chmod(target, stats.mode & 0o100 ? 0o755 : 0o644);
    this.result.files++;
    this.result.bytes += stats.size;
  }

  private skip(path: string, reason: string): void {
    if (this.result.skipped.length >= this.job.limits.listed) this.result.omitted++;
    else this.result.skipped.push({ path: shorten(printable(path).replaceAll('\n', '\\n'), 300), reason });
  }
}

/** Rejects only when the destination cannot be written. */
export async function collectArtifacts(job: Collection): Promise<Collected> {
  const collector = new Collector(job, await lstat(job.destination));
  await collector.walk('', 1, false);
  return collector.result;
}
