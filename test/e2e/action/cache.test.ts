import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { IMAGES, podman } from '../../support/engines.ts';
import { onRef, pullRequest } from '../../support/github/events.ts';
import { githubWith } from '../../support/github/fixture.ts';
import { runAction } from '../../support/github/runner.ts';

// Each test is several runs, with builds.
vi.setConfig({ testTimeout: 300_000 });

/** Each build writes a new stamp, which tells a restored image from a rebuilt one. */
async function project(base) {
  const github = await githubWith({
    '.cofferdam/container/Dockerfile': `FROM ${base}\nCOPY tool /tool\nRUN cat /proc/sys/kernel/random/uuid >/stamp\n`,
    '.cofferdam/container/tool': {
      mode: '100755',
      content: `#!/bin/sh\n# ${randomUUID()}\necho "stamp $(cat /stamp)"\n`,
    },
  });
  const images = new Set();
  const forget = async () => {
    for (const id of images) await podman.tryCli(['rmi', id]);
    images.clear();
  };
  onTestFinished(forget);
  async function run(event, inputs = {}, options = {}) {
    const result = await runAction(github, event, {
      ...options,
      inputs: { command: '/tool', audit: 'off', ...inputs },
    });
    expect(result.code, result.output).toBe(0);
    images.add(result.report.image.id);
    return {
      ...result,
      stamp: result.lines.find((line) => line.startsWith('stamp ')),
      source: result.report.image.source,
    };
  }
  return { github, run, newRunner: forget };
}

test('a push fills the cache, a pull request hits it, and after expiry the next run hits the new entry', async () => {
  const { github, run, newRunner } = await project(IMAGES.busybox);
  // It changes nothing, so that an image with no git will do.
  const pull = pullRequest(github, {});
  const atMain = { pr_sha: github.repository.tip('main') };

  const first = await run(onRef(github));
  expect([first.source, first.outputs['cache-hit'], first.warnings]).toEqual(['built', 'false', []]);
  expect(github.cache.entries).toMatchObject([{ ref: 'refs/heads/main' }]);

  await newRunner();
  const hit = await run(pull, atMain);
  expect([hit.stamp, hit.outputs['cache-hit'], hit.warnings]).toEqual([first.stamp, 'true', []]);

  const expired = await run(onRef(github), { 'cache-max-age': '0.00001' });
  expect([expired.source, expired.stamp === first.stamp]).toEqual(['built', false]);
  await newRunner();
  expect((await run(pull, atMain)).stamp).toBe(expired.stamp);
});

test('a new cache-version rebuilds on a runner that holds the image, and a corrupt entry is replaced', async () => {
  const { github, run, newRunner } = await project(IMAGES.busybox);
  const push = onRef(github);
  const first = await run(push, { cache: 'false' });
  expect(github.requests.join()).not.toContain('CacheService');

  const inputs = { 'cache-version': 'a, b' };
  const second = await run(push, inputs);
  expect([second.source, second.stamp === first.stamp]).toEqual(['built', false]);

  await newRunner();
  github.cache.entries[0].bytes = github.cache.entries[0].bytes.subarray(0, 1000);
  const mended = await run(push, inputs);
  expect([mended.source, mended.warnings]).toEqual(['built', [expect.stringContaining('digest')]]);
  expect(github.cache.entries).toHaveLength(2);
});
