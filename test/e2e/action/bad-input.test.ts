import { expect, test } from 'vitest';
import { IMAGES, PATH_WITHOUT_ENGINES, rootlessPodman } from '../../support/engines.ts';
import { pullRequest } from '../../support/github/events.ts';
import { githubWith } from '../../support/github/fixture.ts';
import { PROJECT_FILES, runAction } from '../../support/github/runner.ts';

const sandbox = (text) => ({ '.cofferdam/sandbox.yaml': text });
const HOSTILE_NAME = 'x ##[add-mask]y\n::set-output name=a::b';

const CASES = {
  'a pr_sha that is no commit id': { inputs: { pr_sha: 'main' }, message: /pr_sha is "main".*\n.*40/ },
  'a runner that is not Linux': { env: { RUNNER_OS: 'macOS' }, message: /needs Linux.*macOS.*\n.*runs-on/ },
  'a failed fetch': { inputs: { token: 'not-the-token' }, message: /Cannot fetch.*\n.*contents: read/ },
  'an unset !env variable': {
    main: sandbox('env: { A: !env NOT_SET }\n'),
    message: /sandbox.yaml:1.*NOT_SET is not set/,
  },
  'malformed config': { main: sandbox('image: a\nimgae: b\n'), message: /sandbox.yaml:2[\s\S]*image/ },
  "config that is a link to the host's": {
    main: sandbox({ mode: '120000', content: '/etc/passwd' }),
    message: /leads out of the repository/,
  },
  'a config file that only the pull request has': {
    inputs: { sandbox_args: '--config file' },
    message: /--config names a file that does not exist/,
  },
  'no engine, and no right to install one': {
    engine: rootlessPodman,
    env: { PATH: PATH_WITHOUT_ENGINES },
    message: /podman[\s\S]*install/i,
  },
  'a failed build': {
    main: {
      ...sandbox(null),
      '.cofferdam/container/Dockerfile': `FROM ${IMAGES.busybox}\nRUN echo '::set-output name=a::b' && false\n`,
    },
    message: /did not build[\s\S]*Mend the Dockerfile/,
  },
  'a merge conflict': {
    later: { file: 'main', [HOSTILE_NAME]: 'main' },
    message: /conflict[\s\S]*file[\s\S]*add-mask/i,
  },
  'an image without git': { main: sandbox(`image: ${IMAGES.busybox}\n`), message: /git/ },
};

test.each(Object.entries(CASES))(
  '%s exits 125 before the command starts',
  async (_, { main, later, message, ...options }) => {
    const github = await githubWith({ ...PROJECT_FILES, ...main });
    const event = pullRequest(github, { file: 'pull request', [HOSTILE_NAME]: 'pull request' });
    if (later) github.repository.commit('main', later);
    const inputs = { command: 'echo started', audit: 'off', cache: 'false', ...options.inputs };
    const result = await runAction(github, event, { ...options, inputs });

    expect([result.code, result.errors], result.output).toEqual([125, [expect.stringMatching(message)]]);
    expect(result.lines).not.toContain('started');
    expect([result.masks.length, result.commands.some(({ name }) => name === 'set-output')]).toEqual([2, false]);
    expect(result.outputs).toEqual({
      'exit-code': '125',
      'cache-hit': 'false',
      'blocked-count': '0',
      report: expect.stringMatching(/report\.json$/),
      'artifacts-path': '',
    });
    expect(result.report).toMatchObject({ outcome: 'error', exitCode: 125 });
    expect(result.summary).toContain('could not complete');
    expect(result.leftovers).toEqual([]);
  },
);

test('a limit is either enforced or refused, never ignored', async () => {
  const github = await githubWith({
    ...PROJECT_FILES,
    ...sandbox(`image: ${IMAGES.base}\nresource_limits: { memory: 128m }\n`),
  });
  const inputs = { command: `python3 -c 'x = b"x" * (512 << 20)'`, audit: 'off' };
  const { code, errors } = await runAction(github, pullRequest(github, { a: '1' }), { engine: rootlessPodman, inputs });
  expect([125, 137]).toContain(code);
  expect(errors).toEqual([expect.stringMatching(/memory/)]);
});
