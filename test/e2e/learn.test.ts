import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../support/certificates.ts';
import { runBundle, scratchRepository } from '../support/cli.ts';
import { IMAGES, podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const ALLOWLIST = '.cofferdam/network-allowlist.yaml';
const REAL = 'CanaryOfTheLearningRun';
const before = '# Ours\nurl_prefixes:\n  - { host: api.example.test, path: /listed } # stays\n';

const build = `#!/bin/sh
set -e
get() { curl --silent --show-error --fail --globoff --output /dev/null "$@"; }
get https://api.example.test/listed
get https://pypi.org/simple/requests/
get --header "Authorization: Bearer $TOKEN" --data x https://api.example.test/report
get 'https://api.example.test/search?q=private'
get 'https://api.example.test/?q=private'
for name in a b c d e f g h i j; do get https://files.example.test/pub/$name.tgz; done
get 'https://api.example.test/%22%20%7D,%20%7B%20host:%20evil.test'
get 'https://api.example.test/*' || true
`;

test('a command passes with the rules that it learnt, and nothing else does', async () => {
  const certificates = makeCertificates(['*.example.test', 'pypi.org']);
  const origin = await startOrigin(undefined, { certificates });
  onTestFinished(origin.close);
  const cwd = scratchRepository(podman, {
    '.cofferdam/sandbox.yaml': `image: ${IMAGES.base}
masked_secrets: { TOKEN: { value: !env TOKEN, scopes: api.example.test, headers: Authorization } }`,
    [ALLOWLIST]: before,
    'ca.pem': certificates.ca,
    build,
  });
  const run = (...args) =>
    runBundle(['run', '--connect-to', `::127.0.0.1:${origin.port}`, '--upstream-ca', 'ca.pem', ...args], {
      cwd,
      env: { TOKEN: REAL },
    });
  const reported = () => origin.requests.findLast(({ url }) => url === '/report').headers.authorization;

  const learning = await run('--learn', ALLOWLIST, '--', './build');
  expect(learning.code, learning.output).toBe(0);
  expect(learning.stderr).toContain('THE NETWORK WAS OPEN');
  expect(learning.stderr).toContain('no rule for 1 request');
  expect(reported()).not.toContain(REAL);
  expect(readFileSync(join(cwd, ALLOWLIST), 'utf8')).toBe(`${before}\
  - { host: api.example.test, path: /, methods: [GET], allow_query: true }
  - { host: api.example.test, path: "/\\u0022 \\u007d, \\u007b host: evil.test", methods: [GET] }
  - { host: api.example.test, path: /report, methods: [POST] }
  - { host: api.example.test, path: /search, methods: [GET], allow_query: true }
  - { host: files.example.test, path: "/pub/*", methods: [GET] } # stands for many paths
presets:
  - pypi
`);

  const status = "curl --silent --output /dev/null --write-out '%{http_code} '";
  const others = [
    'https://api.example.test/search2',
    '--data x https://files.example.test/pub/a.tgz',
    'https://evil.test/',
  ];
  const again = await run(
    '--',
    'sh',
    '-c',
    ['./build', ...others.map((request) => `${status} ${request}`)].join(' && '),
  );
  expect(again, again.output).toMatchObject({ code: 0, stdout: '403 403 403 ' });
  expect(reported()).toBe(`Bearer ${REAL}`);
});
