// What is left once the step is over: for later steps, and after a signal.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git, scratchFolder, scratchRepository } from '../../support/cli.ts';
import { podman } from '../../support/engines.ts';
import { onRef, pullRequest } from '../../support/github/events.ts';
import { githubWith } from '../../support/github/fixture.ts';
import { PROJECT_FILES, runAction, startAction } from '../../support/github/runner.ts';

const snapshot = (folder) => execFileSync('find', [folder, '-printf', '%p %m %s %T@ %C@\n'], { encoding: 'utf8' });

test('a step after the action is safe, and gets the artifacts of a command that failed', async () => {
  const github = await githubWith(PROJECT_FILES);
  const host = scratchFolder(podman, { secret: 'of the host' });
  const checkout = scratchRepository(podman, { file: 'from an earlier step' });
  const command = `mkdir -p out/.git; echo results >out/results.xml; echo tool >out/tool; chmod 4755 out/tool
ln -s ${host}/secret out/link; ln -s ${host} out/folder; echo x >out/.git/config
printf '#!/bin/sh\\ntouch ${host}/pwned\\n' | tee .git/hooks/post-checkout >.git/spy; chmod +x .git/hooks/* .git/spy
git config core.fsmonitor .git/spy
for file in "$GITHUB_ENV" "$GITHUB_PATH" "$GITHUB_OUTPUT" ${checkout}/file; do echo A=1 >>"$file" || true; done
exit 1`;
  const before = snapshot(checkout);
  const inputs = { command, artifacts: 'out/**', 'artifact-name': 'results' };
  const result = await runAction(github, pullRequest(github, { a: '1' }), {
    inputs,
    env: { GITHUB_WORKSPACE: checkout },
  });

  expect(result.code, result.output).toBe(1);
  expect(github.artifacts.uploaded.get('results')).toEqual({ 'out/results.xml': 'results\n', 'out/tool': 'tool\n' });
  const artifacts = result.outputs['artifacts-path'];
  expect(artifacts.startsWith(result.env.RUNNER_TEMP)).toBe(true);
  expect(readdirSync(artifacts, { recursive: true }).sort()).toEqual(['out', 'out/results.xml', 'out/tool']);
  expect(statSync(join(artifacts, 'out/tool')).mode & 0o7000).toBe(0);

  expect(snapshot(checkout)).toBe(before);
  for (const name of ['ENV', 'PATH', 'STATE']) expect(readFileSync(result.env[`GITHUB_${name}`], 'utf8')).toBe('');
  expect(git(podman, checkout, 'status', '--porcelain')).toBe('');
  git(podman, checkout, 'checkout', '--quiet', '--detach');
  expect((await result.post()).code).toBe(0);
  expect(existsSync(join(host, 'pwned'))).toBe(false);
});

test('an artifact that cannot be uploaded fails a run that would have passed, and its files stay', async () => {
  const github = await githubWith(PROJECT_FILES);
  const inputs = { command: 'echo 1 >out', artifacts: 'out', 'artifact-name': 'a', sandbox_args: '--report r.json' };
  const result = await runAction(github, onRef(github), { inputs, enterprise: true });
  expect([result.code, result.report.exitCode]).toEqual([125, 125]);
  expect(result.errors).toEqual([expect.stringMatching(/Cannot upload the artifact a.*\n.*artifacts-path/)]);
  expect(result.outputs.report).toBe(join(result.env.GITHUB_WORKSPACE, 'r.json'));
  expect(readdirSync(result.outputs['artifacts-path'])).toEqual(['out']);
});

describe('stopping', () => {
  const STUBBORN = { command: "trap '' INT TERM; echo started; sleep 300", audit: 'off' };

  /** A run's container has the name of its folder. */
  async function containersOf(names) {
    const all = await podman.cli(['ps', '--all', '--format', '{{.Names}}']);
    return all.split('\n').filter((name) => names.includes(name));
  }

  test('SIGINT ends a command that ignores it, and the outputs say so', async () => {
    const github = await githubWith(PROJECT_FILES);
    const run = startAction(github, onRef(github), { inputs: STUBBORN });
    await run.waitFor(/^started$/m);
    const names = readdirSync(run.tmp);
    expect(await containersOf(names)).toHaveLength(1);
    run.child.kill('SIGINT');
    const { code, outputs, report, leftovers } = await run.done;
    expect([code, outputs['exit-code'], report.outcome]).toEqual([130, '130', 'interrupted']);
    expect([leftovers, await containersOf(names)]).toEqual([[], []]);
  });

  test('SIGTERM ends a fetch that hangs', async () => {
    const github = await githubWith(PROJECT_FILES);
    const run = startAction(github, onRef(github), { inputs: STUBBORN });
    github.git.hold = () => new Promise(() => run.child.kill('SIGTERM'));
    const { code, report, leftovers } = await run.done;
    expect([code, report.outcome, leftovers]).toEqual([143, 'interrupted', []]);
  });

  test('a timeout is 124', async () => {
    const github = await githubWith(PROJECT_FILES);
    const inputs = { command: 'sleep 300', audit: 'off', sandbox_args: '--timeout 0.2' };
    const { code, outputs } = await runAction(github, onRef(github), { inputs });
    expect([code, outputs['exit-code']]).toEqual([124, '124']);
  });

  test('the post step leaves a live run alone, and removes all that it leaves when it is killed', async () => {
    const github = await githubWith(PROJECT_FILES);
    const run = startAction(github, onRef(github), { inputs: STUBBORN });
    await run.waitFor(/^started$/m);
    const names = readdirSync(run.tmp);
    expect((await run.post()).leftovers).toEqual(names);
    expect(await containersOf(names)).toHaveLength(1);

    run.child.kill('SIGKILL');
    expect((await run.done).leftovers).not.toEqual([]);
    const { code, leftovers } = await run.post();
    expect([code, leftovers, await containersOf(names)]).toEqual([0, [], []]);
  });
});
