import { expect, test } from 'vitest';
import { IMAGES } from '../../support/engines.ts';
import { mergeGroup, onRef, pullRequest } from '../../support/github/events.ts';
import { githubWith } from '../../support/github/fixture.ts';
import { PROJECT_FILES, runAction } from '../../support/github/runner.ts';
import { WORKFLOW_PATH } from '../../support/github/step.ts';

const policy = (name, more = '') => ({
  '.cofferdam/sandbox.yaml': `image: ${IMAGES.base}\nenv: { POLICY: ${name} }\n${more}`,
});
const command = 'echo "policy=$POLICY code=$(cat code) head=$(git rev-parse HEAD)"';
const project = () => githubWith({ ...PROJECT_FILES, ...policy('main'), code: 'main' });
const said = (result) => result.lines.find((line) => line.startsWith('policy=')) ?? result.output;

test('a pull request into a branch that its author wrote is merged into it, under the policy of main', async () => {
  const github = await project();
  const parents = [github.repository.tip('main')];
  github.repository.commit('mine', { ...policy('mine'), code: 'mine' }, { parents });
  const result = await runAction(github, pullRequest(github, { a: '1' }, { base: 'mine' }), { inputs: { command } });
  expect(said(result)).toMatch(/^policy=main code=mine /);
  expect(result.notices).toEqual([expect.stringContaining('mine is not protected')]);
  expect(result.summary).toContain('mine is not protected');
});

test('pull_request_target with merge: false, on GitHub Enterprise Server, tests the head as it is', async () => {
  const github = await project();
  const event = pullRequest(github, { code: 'fork' }, { name: 'pull_request_target', fork: true });
  github.repository.commit('main', { code: 'would conflict' });
  const inputs = { command, merge: 'false', airut_version: '0.15.0', pr_sha: event.head };
  const result = await runAction(github, event, { inputs, enterprise: true });
  expect(said(result)).toBe(`policy=main code=fork head=${event.head}`);
  expect([result.code, result.warnings, result.notices]).toEqual([0, [], [expect.stringContaining('airut_version')]]);
});

test("merge_group tests the queue's commit, which cannot bring its own policy", async () => {
  const github = await project();
  const event = mergeGroup(github, { ...policy('queue'), code: 'queue' });
  expect(said(await runAction(github, event, { inputs: { command } }))).toBe(
    `policy=main code=queue head=${event.sha}`,
  );
});

test('a schedule with fetch-depth: 0, on Node 20, has all of the history and its tags', async () => {
  const github = await project();
  github.repository.git(['tag', 'v1', 'main']);
  github.repository.commit('main', {}, { count: 9 });
  github.rest.protection.clear();
  const inputs = { command: 'git describe --tags; git branch --show-current; git fsck', 'fetch-depth': '0' };
  const result = await runAction(github, onRef(github, 'schedule'), { inputs, node: 20 });
  expect(result.output).toMatch(/^v1-9-g\w+\nmain$/m);
  expect([result.code, result.warnings]).toEqual([0, [expect.stringContaining('main, is not protected')]]);
});

test("a fork's or Dependabot's pull request runs without the secret, and its broken config is only reported", async () => {
  const secret =
    'masked_secrets:\n  TOKEN: { value: !env TOKEN, scopes: [a.example.test], headers: [Authorization] }\n';
  const github = await githubWith({ ...PROJECT_FILES, ...policy('main', secret) });
  const broken = { '.cofferdam/sandbox.yaml': 'env: {}\n"\\n::set-output name=a::b ##[add-mask]c": 1\n' };
  const options = { env: { TOKEN: '' }, inputs: { command: 'echo "token=${TOKEN-unset}"', audit: 'off' } };
  const result = await runAction(github, pullRequest(github, broken, { fork: true }), options);

  expect([result.code, result.lines]).toEqual([0, expect.arrayContaining(['token=unset'])]);
  expect(result.warnings).toEqual(
    expect.arrayContaining([expect.stringContaining('is not valid'), expect.stringContaining('TOKEN')]),
  );
  const annotation = result.commands.find(({ properties }) => properties.file);
  expect(annotation).toMatchObject({ name: 'warning', properties: { file: '.cofferdam/sandbox.yaml', line: '2' } });
  expect([result.masks.length, result.commands.some(({ name }) => name === 'set-output')]).toEqual([2, false]);
});

test('audit warns of a dangerous workflow, and with "fail" the command does not start', async () => {
  const workflow = `on: pull_request_target
permissions: { contents: write }
jobs:
  greet:
    runs-on: ubuntu-latest
    steps:
${'      - run: echo "${{ github.event.pull_request.title }}"\n'.repeat(12)}`;
  const github = await githubWith({ ...PROJECT_FILES, [WORKFLOW_PATH]: workflow });
  const event = pullRequest(github, { a: '1' }, { name: 'pull_request_target' });
  const run = (audit) => runAction(github, event, { inputs: { command: 'echo ran', audit } });
  const [warned, failed] = await Promise.all([run('warn'), run('fail')]);

  expect([warned.code, warned.errors, warned.lines.includes('ran')]).toEqual([0, [], true]);
  expect(warned.commands).toContainEqual(
    expect.objectContaining({
      name: 'warning',
      properties: expect.objectContaining({ file: WORKFLOW_PATH, line: '7' }),
    }),
  );
  expect([failed.code, failed.lines.includes('ran')]).toEqual([125, false]);
  // GitHub shows ten errors of a step, and the one that says why it failed must be among them.
  expect(failed.errors.slice(0, 10).at(-1)).toContain('12 high or critical findings');
  for (const { summary } of [warned, failed]) expect(summary).toMatch(/Workflow audit[\s\S]*template-injection/);
});
