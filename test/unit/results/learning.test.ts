import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.ts';
import { allowed, FAILED, open, PASSED } from './support.ts';

const IN_FORCE = '# in force\ndomains:\n  - old.test\n';

async function learn(file, command = () => {}, end = PASSED) {
  const { results, said } = await open(['--learn', file], { config: { allowlistText: IN_FORCE } });
  const before = [...said.warn];
  results.record(allowed('new.test', '/a', { unlisted: true }));
  command();
  await results.finish(end);
  return { before, said, text: readFileSync(file, 'utf8') };
}

test('says before and after that the network was open, and starts a new file from the rules in force', async () => {
  const { before, said, text } = await learn(`${folderWith()}/new/allow.yaml`);
  expect(before).toEqual([expect.stringMatching(/^THE NETWORK IS OPEN/)]);
  expect(said.warn.at(-1)).toBe('THE NETWORK WAS OPEN. --learn let 1 unlisted request through.');
  expect(text).toMatch(/^# in force.*old\.test.*new\.test/s);
});

test("keeps the user's text, and nothing that the command wrote into the file", async () => {
  const file = `${folderWith({ allow: '# mine\n' })}/allow`;
  const { text, said } = await learn(file, () => writeFileSync(file, 'domains: ["*.planted.test"]\n'), FAILED);
  expect(text).toMatch(/^# mine.*new\.test/s);
  expect(text).not.toContain('planted');
  expect(said.warn.at(-1)).toMatch('did not pass');
});

test('a file that is no allowlist is refused before the run, and a run that never started writes none', async () => {
  const root = folderWith({ 'package.json': '{ "name": "x" }' });
  await expect(open(['--learn', `${root}/package.json`])).rejects.toThrow('--learn cannot add rules');
  await (await open(['--learn', `${root}/allow`])).results.finish({ ...FAILED, outcome: 'error' });
  expect(existsSync(`${root}/allow`)).toBe(false);
});
