import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { docker, ENGINES, IMAGES, podman, rootlessPodman } from '../../support/engines.ts';
import { expectNothingLeft, expectRefusal, NEVER, run, wrapEngine } from './support.ts';

const REPORT = ['--report', 'report.json'];
const reportOf = ({ cwd }) => JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));

/** Forks until it is refused, or has as many children as a test may ask of a host. They all wait. */
const FORK = `python3 -c '
import os, signal
children = 0
try:
    while children < 500:
        if os.fork() == 0:
            signal.pause()
        children += 1
except BlockingIOError:
    print("refused after", children)'`;

// Kills for lack of memory are counted for the whole host, so the test of a plain SIGKILL must stay in this file.
describe.each([podman, docker])('on $name', (engine) => {
  test('running out of memory is 137, with advice', async () => {
    const config = 'resource_limits: { memory: 64m }';
    const result = await run(`exec python3 -c 'b"x" * (256 << 20)'`, { engine, config, flags: REPORT });
    expect(result.code).toBe(137);
    expect(result.stderr).toMatch(/ran out of memory.\nRaise resource_limits.memory in sandbox.yaml from 64/);
    expect(reportOf(result).outcome).toBe('out-of-memory');
    await expectNothingLeft(result);
  });

  test('forking without end stops at pids_limit, and the children end with the run', async () => {
    const config = 'resource_limits: { pids_limit: 40, cpus: 1.5 }';
    const result = await run(FORK, { engine, config });
    expect(result.stdout).toMatch(/^refused after 3\d\n$/);
    await expectNothingLeft(result);
  });
});

test('a plain SIGKILL is 137 too, but is not put down to memory', async () => {
  const result = await run('kill -9 $$', { config: 'resource_limits: { memory: 64m }', flags: REPORT });
  expect(result.stderr).toBe('');
  expect(reportOf(result)).toMatchObject({ outcome: 'failed', exitCode: 137 });
});

test.each(ENGINES)('on $name, processes are bounded where the config sets no limit', async (engine) => {
  const script = 'ulimit -u; cat /sys/fs/cgroup/pids.max /sys/fs/cgroup/pids/pids.max';
  const { stdout } = await run(script, { engine, image: IMAGES.busybox });
  expect(Math.min(...stdout.match(/\d+/g).map(Number))).toBeLessThanOrEqual(4096);
});

describe('a limit that the engine would ignore is refused', () => {
  const config = 'resource_limits: { memory: 96m, cpus: 0.9, pids_limit: 77 }';

  test('where it drops them without a word', async () => {
    const dropLimits = `for word; do shift
      case $word in --memory*|--cpus|--pids-limit) skip=1; continue ;; esac
      [ -n "$skip" ] || set -- "$@" "$word"; skip=
    done`;
    const result = await run(NEVER, { config, flags: ['--container-command', wrapEngine(podman, dropLimits)] });
    await expectRefusal(result, 'podman would ignore these resource_limits: memory, cpus, pids_limit.');
  });

  test('on rootless podman, unless the host delegates cgroups and it holds', async () => {
    const result = await run('cat /sys/fs/cgroup/memory.max', { engine: rootlessPodman, config });
    if (result.code === 0) expect(result.stdout).toBe(`${96 << 20}\n`);
    else await expectRefusal(result, /Rootless podman needs cgroup v2/);
  });
});

test('limits too small for the set-up say so', async () => {
  const result = await run(NEVER, { config: 'resource_limits: { pids_limit: 4 }' });
  await expectRefusal(result, 'Raise resource_limits');
});
