import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseRunFlags } from '../../../src/sandbox/flags.ts';
import { reportFailure, withLogFile } from '../../../src/sandbox/results/index.ts';
import { folderWith } from '../../support/folders.ts';
import { blocked, FAILED, filesIn, open, PASSED, recordingUi } from './support.ts';

const read = (path) => fs.readFileSync(path, 'utf8');
const FILE_FLAGS = ['--report', '--network-log', '--learn'];

function replaceWithLink(path, target) {
  fs.rmSync(path, { recursive: true, force: true });
  fs.symlinkSync(target, path);
}

test('--report writes the run as JSON, making its folder', async () => {
  const root = folderWith();
  const { results } = await open(['--report', `${root}/new/report.json`]);
  const report = await results.finish(FAILED);
  expect(JSON.parse(read(`${root}/new/report.json`))).toEqual({ version: 1, ...FAILED, network: report.network });
  expect(filesIn(root)).toEqual(['new/report.json']);
});

test('a failure of set-up is reported too', () => {
  const file = `${folderWith({ report: 'stale' })}/report`;
  reportFailure(parseRunFlags(['--report', file]), new Error('no config'));
  expect(JSON.parse(read(file))).toMatchObject({ version: 1, outcome: 'error', exitCode: 125, message: 'no config' });
});

describe.each(FILE_FLAGS)('%s', (flag) => {
  test('refuses a path that cannot be written before the command starts', async () => {
    const root = folderWith({ file: '' });
    execFileSync('mkfifo', [`${root}/fifo`]);
    await expect(open([flag, `${root}/file/x`])).rejects.toThrow(
      `${flag}: cannot write ${root}/file/x: not a directory`,
    );
    for (const name of ['.', 'fifo', 'new/']) await expect(open([flag, `${root}/${name}`])).rejects.toThrow('regular');
  });

  test('follows no link in the current folder, which a pull request may have committed', async () => {
    const [root, victim] = [folderWith(), folderWith()];
    fs.symlinkSync(victim, `${root}/out`);
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
    onTestFinished(() => cwd.mockRestore());
    await expect(open([flag, `${root}/out/file`])).rejects.toThrow('is a symbolic link');
  });

  test('follows no link that an earlier run left, but does follow one out of its reach', async () => {
    const [root, victim] = [folderWith(), folderWith({ file: '' })];
    fs.symlinkSync(`${victim}/file`, `${root}/link`);
    fs.symlinkSync(victim, `${root}/dir`);
    await expect(open([flag, `${root}/link`])).rejects.toThrow('is a symbolic link');
    await expect(open([flag, `${root}/dir/file`, '--mount', `${root}:/workspace`])).rejects.toThrow('symbolic link');
    await (await open([flag, `${root}/dir/file`, '--mount', `${root}:/workspace:ro`])).results.finish(PASSED);
  });

  test.each([
    ['the file', (root, victim) => replaceWithLink(`${root}/out/file`, `${victim}/file`)],
    ['its folder', (root, victim) => replaceWithLink(`${root}/out`, victim)],
  ])('is not steered when the command makes a link of %s', async (_name, tamper) => {
    const [root, victim] = [folderWith(), folderWith({ file: 'precious' })];
    const { results } = await open([flag, `${root}/out/file`, '--mount', `${root}:/workspace`]);
    tamper(root, victim);
    results.record(blocked('a.test'));
    const { exitCode } = await results.finish(PASSED);

    expect([filesIn(victim), read(`${victim}/file`)]).toEqual([['file'], 'precious']);
    // Either the link is gone, or the run fails so that no later step reads through it.
    expect(exitCode).toBe(fs.realpathSync(`${root}/out/file`).startsWith(victim) ? 125 : 0);
  });
});

test.each(['--report', '--network-log'])('a full disk under %s fails a run that passed', async (flag) => {
  const finish = async (end) => {
    const { results, said } = await open([flag, '/dev/full']);
    results.record(blocked('a.test'));
    return { ...(await results.finish(end)), warnings: said.warn };
  };
  const message = expect.stringMatching(/no space left on device\.\nFree some space/);
  expect(await finish(PASSED)).toMatchObject({ outcome: 'error', exitCode: 125, message });
  expect(await finish(FAILED)).toMatchObject({ exitCode: 3, warnings: [message] });
});

test.each([
  [['--report', 'same', '--network-log', './same'], {}, 'Two flags would write'],
  [['--artifacts-dir', 'out'], {}, 'does nothing without --artifacts'],
  [['--fail-on-blocked'], { networkSandbox: false }, '--fail-on-blocked needs the proxy'],
  [['--learn', 'file'], { networkSandbox: false }, '--learn needs the proxy'],
])('%j is refused', async (argv, config, cause) => {
  await expect(open(argv, { config })).rejects.toThrow(cause);
});

describe('--log', () => {
  test('appends every line with a time and a level, and passes it on', async () => {
    const file = `${folderWith({ log: 'earlier\n' })}/log`;
    const { ui, said } = recordingUi();
    const logged = withLogFile(ui, parseRunFlags(['--log', file]));
    logged.debug('only with --debug');
    logged.warn('two\nlines\x1b[2J');
    await expect(logged.phase('Build', () => Promise.reject(new Error('broke')))).rejects.toThrow('broke');

    expect(read(file).replace(/^\d{4}-\S+Z /gm, '')).toBe(
      'earlier\nWARN  two\nWARN  lines\\x1b[2J\nINFO  Build: started\nERROR Build: broke\n',
    );
    expect(said).toMatchObject({ debug: ['only with --debug'], warn: ['two\nlines\x1b[2J'] });
  });

  test('warns once when the disk is full', () => {
    const { ui, said } = recordingUi();
    const logged = withLogFile(ui, parseRunFlags(['--log', '/dev/full']));
    logged.info('a');
    logged.info('b');
    expect(said).toMatchObject({ info: ['a', 'b'], warn: [expect.stringMatching('no space left')] });
  });
});
