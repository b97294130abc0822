import { execFileSync } from 'node:child_process';
import { linkSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { ENGINES, IMAGES, podman } from '../support/engines.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const tree = (folder) => readdirSync(folder, { recursive: true }).sort();
const repository = (engine, image) => scratchRepository(engine, { '.cofferdam/sandbox.yaml': `image: ${image}\n` });

const HOSTILE_BUILD = String.raw`
  mkdir -p out/private out/sub/.GIT && cd out
  echo result > result.txt; echo noise > skip.tmp; echo x > sub/.GIT/config
  echo private > private/file; chmod 000 private/file private
  echo '#!/bin/sh' > tool; chmod 6755 tool
  ln result.txt ../second-name
  ln -s "$1/secret" link; ln -s "$1" ../through
  mkfifo fifo; truncate -s 100G sparse; touch $'new\nline' $'\xff' 'a:b'
  exit 3`;

describe.each(ENGINES)('on $name', (engine) => {
  test.each(['base', 'nonRoot'])('only plain files leave a failed command in the %s image', async (image) => {
    const host = scratchFolder(engine, { secret: 'of the host' });
    const flags = ['out', '!**/*.tmp', 'through/secret', '.git'].flatMap((glob) => ['--artifacts', glob]);
    flags.push('--artifacts-dir', `${host}/artifacts`, '--report', `${host}/report.json`);
    const cwd = repository(engine, IMAGES[image]);
    const run = await runBundle(['run', ...flags, '--', 'bash', '-ec', HOSTILE_BUILD, '-', host], { engine, cwd });

    expect(run, run.output).toMatchObject({ code: 3, leftovers: [] });
    const out = `${host}/artifacts`;
    expect(tree(out)).toEqual(['out', 'out/private', 'out/private/file', 'out/result.txt', 'out/tool']);
    expect(read(out, 'out/private/file')).toBe('private\n');
    expect(lstatSync(`${out}/out/tool`)).toMatchObject({ mode: 0o100755, uid: engine.uid });
    expect(JSON.parse(read(host, 'report.json')).artifacts.skipped.map(({ path }) => path)).toEqual([
      ...['.git', 'out/a:b', 'out/fifo', 'out/link', 'out/new\\nline', 'out/sparse', 'out/sub/.GIT', 'out/\ufffd'],
      'through',
    ]);
    expect(run.stderr).toContain('out/link: it is a symbolic link');
  });
});

test('artifacts come out after a timeout, into a temporary folder that is named', async () => {
  const args = ['run', '--timeout', '1', '--artifacts', '*.log', '--', 'sleep', '600'];
  const cwd = repository(podman, IMAGES.base);
  writeFileSync(`${cwd}/a.log`, 'so far\n');
  const run = await runBundle(args, { cwd });
  expect(run).toMatchObject({ code: 124, stderr: expect.stringContaining('Copied') });
  expect(read(/Copied 1 artifact .* to (.*)/.exec(run.stderr)[1], 'a.log')).toBe('so far\n');
});

test('working in place, the command steers no result and brings out no link to outside', async () => {
  const host = scratchFolder(podman, { precious: 'kept' });
  const cwd = repository(podman, IMAGES.base);
  linkSync(`${host}/precious`, `${cwd}/linked.txt`);
  const flags = '--mount .:/workspace --report report.json --learn allow.yaml --artifacts *.txt --artifacts-dir out';
  const script = `ln -s ${host}/precious report.json; ln -s ${host}/new allow.yaml; echo made > made.txt`;
  const run = await runBundle(['run', ...flags.split(' '), '--', 'sh', '-ec', script], { cwd });

  expect(run.code, run.output).toBe(0);
  expect([tree(host), read(host, 'precious')]).toEqual([['precious'], 'kept']);
  expect(JSON.parse(read(cwd, 'report.json')).outcome).toBe('passed');
  expect(tree(`${cwd}/out`)).toEqual(['made.txt']);
});

test('a disk that fills up fails the run, and leaves a report and no partial set', async () => {
  const disk = scratchFolder(podman);
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', disk]);
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]));
  const flags = ['--artifacts', '*.bin', '--artifacts-dir', `${disk}/out`, '--report', `${disk}/report.json`];
  const script = 'echo small > a.bin; truncate -s 2M b.bin';
  const run = await runBundle(['run', ...flags, '--', 'sh', '-c', script], { cwd: repository(podman, IMAGES.base) });

  expect(run, run.output).toMatchObject({ code: 125, leftovers: [] });
  expect(tree(disk)).toEqual(['report.json']);
  expect(JSON.parse(read(disk, 'report.json')).message).toContain('no space left on device');
});
