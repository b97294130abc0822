import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/cli.ts';
import { docker, ENGINES, IMAGES, podman, rootlessPodman } from '../../support/engines.ts';
import { startOrigin } from '../../support/origin.ts';
import {
  containersOf,
  dockerAsUser,
  eventually,
  expectNothingLeft,
  NEVER,
  processesOf,
  reach,
  run,
  start,
  wrapEngine,
} from './support.ts';

const STUBBORN = 'trap "echo asked" TERM; echo up; while :; do sleep 1 & wait; done';

test('a timeout is 124, the flag beats the config, and artifacts still come out', async () => {
  const flags = ['--timeout', '3', '--artifacts', 'made', '--artifacts-dir', scratchFolder(podman)];
  const result = await run('touch made; sleep 600', { flags, config: 'resource_limits: { timeout: 600 }' });
  expect(result.stderr).toContain('stopped at its time limit of 3 s');
  expect(result.code).toBe(124);
  expect(readdirSync(flags[5])).toEqual(['made']);
  await expectNothingLeft(result);
});

test.each(ENGINES)(
  'on $name, SIGTERM ends a command that ignores it, and a second signal harms nothing',
  async (engine) => {
    const started = start(STUBBORN, { engine, image: IMAGES.nonRoot });
    await started.waitFor('up');
    started.child.kill('SIGTERM');
    await eventually(() => processesOf(started.tmp).some(({ argv }) => argv.join().includes('proxy.js'))).toBe(false);
    started.child.kill('SIGINT');
    const result = await started.done;
    expect(result.code).toBe(143);
    expect(result.stderr).toBe('error: Stopped by SIGTERM.\n');
    await expectNothingLeft(result);
  },
);

test("a terminal's Ctrl-C reaches neither proxy nor engine before Cofferdam ends them", async () => {
  const started = start('echo up; sleep 600', { detached: true, flags: ['--report', 'report.json'] });
  await started.waitFor('up');
  const groupOf = (pid) => Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')[2]);
  const inGroup = processesOf(started.tmp).filter(({ pid }) => groupOf(pid) === started.child.pid);
  expect(inGroup.map(({ pid }) => pid)).toEqual([started.child.pid]);
  process.kill(-started.child.pid, 'SIGINT');
  const result = await started.done;
  const report = JSON.parse(readFileSync(join(result.cwd, 'report.json'), 'utf8'));
  expect(report).toMatchObject({ outcome: 'interrupted', exitCode: 130 });
  await expectNothingLeft(result);
});

describe('a signal during the set-up leaves nothing', () => {
  /** Each holds up one phase, and makes the file `mark` when it does. */
  const stallEngine = (engine, word, then) => (mark) => {
    const wrapper = wrapEngine(engine, `case " $* " in *" ${word} "*) touch ${mark}; ${then} ;; esac`);
    return { engine, flags: ['--container-command', wrapper] };
  };
  const stallGit = (mark) => {
    const bin = scratchFolder(podman, { git: `#!/bin/sh\ntouch ${mark}; sleep 600` });
    return { env: { PATH: `${bin}:${podman.env.PATH}` } };
  };
  const stallEntrypoint = (mark) => {
    const bin = scratchFolder(podman, { sh: '#!/bin/bash\ntouch /marks/reached; sleep 600' });
    return { flags: ['--mount', `${bin}/sh:/usr/bin/dash`, '--mount', `${join(mark, '..')}:/marks`] };
  };

  test.each([
    ['finding the engine', stallEngine(podman, 'version', 'trap "" TERM; sleep 600')],
    ['looking for the image', stallEngine(podman, 'inspect', 'sleep 600')],
    ['copying the workspace', stallGit],
    ["creating podman's container", stallEngine(rootlessPodman, 'run', ':')],
    ["creating Docker's container", stallEngine(docker, 'run', ':')],
    ['the entrypoint', stallEntrypoint],
  ])('in %s', async (_, stall) => {
    const marks = scratchFolder(podman);
    chmodSync(marks, 0o777);
    const mark = join(marks, 'reached');
    const started = start('sleep 600', stall(mark));
    await eventually(() => existsSync(mark)).toBe(true);
    started.child.kill('SIGINT');
    const result = await started.done;
    expect(result.stderr).toBe('error: Stopped by SIGINT.\n');
    expect(result.code).toBe(130);
    await expectNothingLeft(result);
  });

  test.each([podman, docker])('in a build on $name', async (engine) => {
    const Dockerfile = `FROM ${IMAGES.busybox}\nRUN echo "in the" build && sleep 6${process.pid}\n`;
    const files = { '.cofferdam/container/Dockerfile': Dockerfile };
    const started = start(NEVER, { engine, image: null, files, flags: ['--verbose'] });
    await started.waitFor('in the build');
    started.child.kill('SIGTERM');
    const result = await started.done;
    expect(result.code).toBe(143);
    await expectNothingLeft(result);
    const commandOf = (pid) => (existsSync(`/proc/${pid}/cmdline`) ? readFileSync(`/proc/${pid}/cmdline`, 'utf8') : '');
    await eventually(() => readdirSync('/proc').some((pid) => commandOf(pid) === `sleep\x006${process.pid}\0`)).toBe(
      false,
    );
  });
});

test.each([rootlessPodman, dockerAsUser])(
  'on $name, the next run removes what a SIGKILL left, and spares a live run',
  async (engine) => {
    const options = { engine, image: IMAGES.nonRoot, tmp: scratchFolder(engine) };
    const live = start('echo up; read line; echo survived', { ...options, image: IMAGES.busybox, input: null });
    await live.waitFor('up');
    const killed = start('mkdir -m 700 mine; touch mine/file; echo up; exec sleep 600', options);
    await killed.waitFor('up');
    killed.child.kill('SIGKILL');
    const left = await killed.done;
    expect(await containersOf(left)).toContain(killed.name());

    const next = await run('true', { ...options, flags: ['--verbose'] });
    expect(next.stderr).toContain(`Removed ${join(options.tmp, killed.name())}`);
    expect(next.leftovers).toEqual([live.name()]);
    live.child.stdin.end('\n');
    const result = await live.done;
    expect(result.stdout).toContain('survived');
    await expectNothingLeft(result);
  },
);

describe('eight runs at once', () => {
  let origin;
  beforeAll(async () => {
    origin = await startOrigin();
  });
  afterAll(() => origin.close());

  test("stay apart: none can use another's rules or surrogate", async () => {
    const tmp = scratchFolder(podman);
    const config = 'masked_secrets: { TOKEN: { value: !env TOKEN, scopes: ["*.example.test"], headers: ["*"] } }';
    const real = (index) => `realTokenOfRunNumber${index}`;
    const runs = Array.from({ length: 8 }, (_, index) => {
      const script = `echo "$TOKEN."; read other
        curl -so /dev/null -H "Own: $TOKEN" -H "Other: $other" https://run${index}.example.test/
        curl -so /dev/null -w '%{http_code}' https://run${(index + 1) % 8}.example.test/`;
      const engine = index % 2 ? docker : podman;
      const env = { TOKEN: real(index) };
      return start(script, { ...reach(`run${index}.example.test`, origin), engine, config, tmp, env, input: null });
    });
    const surrogates = await Promise.all(runs.map(async ({ waitFor }) => (await waitFor(/^(\w+)\.$/m))[1]));
    for (const [index, { child }] of runs.entries()) child.stdin.end(`${surrogates[(index + 1) % 8]}\n`);
    const results = await Promise.all(runs.map(({ done }) => done));

    expect(results.map(({ stdout }) => stdout.slice(-3))).toEqual(Array(8).fill('403'));
    const seen = origin.requests.map(({ headers }) => [headers.host, headers.own, headers.other]).sort();
    expect(seen).toEqual(
      runs.map((_, index) => [`run${index}.example.test`, real(index), surrogates[(index + 1) % 8]]),
    );
    for (const result of results.slice(0, 2)) await expectNothingLeft({ ...result, leftovers: readdirSync(tmp) });
  });
});
