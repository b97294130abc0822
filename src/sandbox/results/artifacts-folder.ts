// The folder that artifacts go to: checked before the command starts, and filled after it has ended.
import { existsSync, mkdtempSync, readdirSync, rmdirSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { CofferdamError } from '../../errors.ts';
import type { ArtifactsReport } from '../run-report.ts';
import type { RunFlags, Ui } from '../settings.ts';
import { ArtifactPatterns } from './artifact-patterns.ts';
import { ARTIFACT_LIMITS, collectArtifacts } from './artifacts.ts';
import { cannotWrite, HeldFolder, type OutputPath, tamperedWith, writing } from './output-path.ts';
import { formatBytes, plural } from './text.ts';

const SKIPS_SHOWN = 10;

function announce({ path, files, bytes, skipped, omitted }: ArtifactsReport, globs: string[], ui: Ui): void {
  if (skipped.length > 0) {
    const lines = skipped.slice(0, SKIPS_SHOWN).map((skip) => `  ${skip.path}: ${skip.reason}`);
    const total = skipped.length + omitted;
    if (total > lines.length) lines.push(`  and ${plural(total - lines.length, 'other')}`);
    ui.warn(['Left out of the artifacts:', ...lines].join('\n'));
  }
  if (files > 0) ui.print(`Copied ${plural(files, 'artifact')} (${formatBytes(bytes)}) to ${path}`);
  else if (skipped.length === 0) ui.warn(`No file in /workspace matches the artifact patterns: ${globs.join(' ')}`);
}

export class ArtifactsFolder {
  private readonly globs: string[];
  private readonly patterns: ArtifactPatterns;
  private readonly output: OutputPath;
  private readonly folder: HeldFolder;
  /** The names of the run's other results, where the user sends them to this folder too. */
  private readonly reserved: string[];
  /** We made the folder, and no report names it. */
  private disposable: boolean;

  constructor({ artifacts, artifactsDir, mounts, log, networkLog, report, learn }: RunFlags) {
    this.globs = artifacts;
    this.patterns = new ArtifactPatterns(artifacts);
    this.output = { flag: '--artifacts-dir', path: artifactsDir ?? tmpdir(), mounts };
    this.disposable = !artifactsDir || !existsSync(artifactsDir);
    this.reserved = [log, networkLog, report, learn].flatMap((file) =>
      file && artifactsDir && resolve(dirname(file)) === resolve(artifactsDir) ? basename(file) : [],
    );
    this.folder = writing(this.output, () => {
      if (artifactsDir && !this.disposable && !this.isClean(artifactsDir)) {
        const problem = `--artifacts-dir: ${artifactsDir} is not empty, and Cofferdam overwrites nothing.`;
        throw new CofferdamError(problem, 'Empty it, or name a new folder.');
      }
      return new HeldFolder(this.output, artifactsDir ?? mkdtempSync(join(tmpdir(), 'cofferdam-artifacts-')));
    });
  }

  private isClean(path: string): boolean {
    return readdirSync(path, { withFileTypes: true }).every(
      (entry) => entry.isFile() && this.reserved.includes(entry.name),
    );
  }

  async fill(workspace: string, ui: Ui, signal: AbortSignal): Promise<ArtifactsReport> {
    const { folder, patterns, reserved } = this;
    try {
      folder.assertInPlace();
      if (!this.isClean(folder.path)) throw tamperedWith(this.output);
      const places = { workspace: await realpath(workspace), destination: folder.path, reserved };
      const collected = await collectArtifacts({ ...places, patterns, limits: ARTIFACT_LIMITS, signal });
      const report = { path: folder.path, ...collected };
      this.disposable = false;
      announce(report, this.globs, ui);
      return report;
    } catch (error) {
      throw cannotWrite(this.output, error);
    }
  }

  close(): void {
    try {
      this.folder.assertInPlace();
      if (this.disposable) rmdirSync(this.folder.path);
    } catch {
      // Something is in it, or it has moved: either way it is no longer ours to remove.
    }
    this.folder.close();
  }
}
