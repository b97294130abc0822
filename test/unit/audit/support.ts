import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { auditRepository } from '../../../src/audit/audit.ts';

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));
export const CI = '.github/workflows/ci.yml';

export const sourceOf = (files) => ({
  read: async (path) => (Object.hasOwn(files, path) ? Buffer.from(files[path]) : undefined),
});

/** Audits files that are held in memory. One string stands for a repository with only that workflow. */
export function audit(given) {
  const files = typeof given === 'string' || Buffer.isBuffer(given) ? { [CI]: given } : given;
  const paths = Object.keys(files).filter((path) => /^\.github\/workflows\/|action\.ya?ml$/.test(path));
  return auditRepository({ files: sourceOf(files), paths });
}

export async function findingsOf(rule, files) {
  const { findings, errors } = await audit(files);
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return findings.filter((finding) => finding.rule === rule);
}

/** Splits text at lines `# file: PATH`. What comes before the first is the workflow `CI`. */
export function filesIn(text) {
  const [first, ...rest] = text.split(/^# file: (.+)\n/m);
  const files = first.trim() ? { [CI]: first } : {};
  for (let index = 0; index < rest.length; index += 2) files[rest[index]] = rest[index + 1];
  return files;
}

/** A workflow with one job. `steps` is written without indentation. */
export function workflow(on, steps, runsOn = 'ubuntu-latest') {
  const indented = steps.trim().replace(/^(?=.)/gm, '      ');
  return `on: ${on}\njobs:\n  build:\n    runs-on: ${runsOn}\n    steps:\n${indented}\n`;
}

export function cofferdam(cwd, ...args) {
  const env = { PATH: process.env.PATH, HOME: cwd };
  return spawnSync(process.execPath, [join(PROJECT, 'dist/cli.js'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
}
