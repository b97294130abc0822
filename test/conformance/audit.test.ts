// Real workflows from public repositories. The verdicts below are model-labelled.

import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith } from '../support/folders.ts';
import { cofferdam } from '../unit/audit/support.ts';

let corpus: string;
beforeAll(() => {
  if (!process.env.CONFORMANCE_DATA) throw new Error('Set CONFORMANCE_DATA to the folder that holds workflows/.');
  corpus = join(process.env.CONFORMANCE_DATA, 'workflows');
});

const report = (folder, ...args) => JSON.parse(cofferdam(folder, 'audit', '--format', 'json', ...args).stdout);

test('every file is read, and the serious findings are the known ones', () => {
  const { files, errors, findings } = report(corpus);
  expect(errors).toEqual([]);
  expect(files).toBe(readdirSync(corpus, { recursive: true }).filter((path) => /\.ya?ml$/.test(path)).length);
  expect(findings.filter(({ message }) => message.includes('cannot be parsed'))).toEqual([]);
  const serious = findings.filter(({ severity }) => severity === 'critical' || severity === 'high');
  expect(serious.map(({ severity, rule, file }) => `${severity} ${rule} ${file.split('/').at(-1)}`)).toEqual([
    'high pwn-request pr-container-build.yaml',
    'high github-env pr-container-build.yaml',
    'high pwn-request szdiff.yml',
  ]);
});

test('--fix removes the findings that it offers to, and no others', () => {
  const copy = folderWith({});
  cpSync(corpus, copy, { recursive: true });
  spawnSync('chmod', ['-R', 'u+w', copy]);
  const before = report(copy).findings;
  const after = report(copy, '--fix');
  const names = (findings) => findings.map(({ rule, file, message }) => `${rule} ${file} ${message}`).sort();
  expect(before.filter(({ fixable }) => fixable).length).toBeGreaterThan(20);
  expect(after.errors).toEqual([]);
  expect(names(after.findings)).toEqual(names(before.filter(({ fixable }) => !fixable)));
});

test('every workflow is in the graph', () => {
  const { status, stdout } = cofferdam(corpus, 'graph');
  expect(status).toBe(0);
  expect(stdout.match(/^ {2}subgraph /gm).length).toBeGreaterThan(100);
});
