import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { testCertificates } from '../../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../../support/cli.ts';
import { IMAGES, podman } from '../../support/engines.ts';
import { APP_ID, INSTALLATION_ID, makeAppKey, startGithubApp } from '../../support/github-app.ts';

const SANDBOX = `
image: ${IMAGES.base}
github_app_credentials:
  APP_TOKEN:
    app_id: !env ID
    private_key: !env KEY
    installation_id: !env INSTALLATION
    base_url: https://issuer.example.test
    scopes: [api.example.test]
    permissions: { contents: read }
    repositories: [repo]
`;
const ALLOWLIST = `
url_prefixes:
  - { host: api.example.test, path: /user }
  - { host: api.example.test, path: /graphql, methods: [POST], graphql: { queries: [viewer] } }
`;
const SCRIPT = String.raw`
api() { path=$1; shift; curl -sS -w '\n' "https://api.example.test/$path" "$@"; }
graphql() { api graphql -H "Authorization: bearer $APP_TOKEN" -H 'Content-Type: application/json' -d "{\"query\":\"$1\"}"; }
echo "$APP_TOKEN"
api user -H "Authorization: Bearer $APP_TOKEN"
api user -u "x-access-token:$APP_TOKEN"
graphql '{ viewer { login } }'
graphql 'mutation { viewer: deleteRepository }'

# All that the command can read of its surroundings: processes, and every file that was mounted in.
cat /proc/[0-9]*/environ /proc/[0-9]*/cmdline 2>/dev/null
awk '$5 != "/" && $5 !~ /^\/(proc|sys|dev)/ { print $5 }' /proc/self/mountinfo |
  while read -r mount; do find "$mount" -type f -size -1000k -exec cat {} + 2>/dev/null; done
true
`;

test("a command uses an App's token and never sees it or the private key", async () => {
  const { publicKey, privateKey } = makeAppKey();
  const github = await startGithubApp(publicKey);
  onTestFinished(github.close);
  const cwd = scratchRepository(podman, {
    '.cofferdam/sandbox.yaml': SANDBOX,
    '.cofferdam/network-allowlist.yaml': ALLOWLIST,
  });
  const outside = scratchFolder(podman, { 'ca.pem': testCertificates().ca });
  const flags = [
    ...['api', 'issuer'].map((host) => `--connect-to=${host}.example.test:443:127.0.0.1:${github.port}`),
    `--upstream-ca=${join(outside, 'ca.pem')}`,
    `--network-log=${join(outside, 'network.log')}`,
    '--debug',
  ];
  const run = await runBundle(['run', ...flags, '--', 'bash', '-c', SCRIPT], {
    cwd,
    env: { ID: APP_ID, KEY: privateKey, INSTALLATION: INSTALLATION_ID },
  });
  expect(run.code, run.stderr).toBe(0);

  const [surrogate, ...replies] = run.stdout.split('\n').filter(Boolean);
  expect(surrogate).toMatch(/^ghs_\w{36}$/);
  expect(replies.slice(0, 4).map((line) => JSON.parse(line))).toMatchObject([
    { number: 0, authorization: `Bearer ${surrogate}` },
    { number: 0, authorization: `Basic ${btoa(`x-access-token:${surrogate}`)}` },
    { number: 0, authorization: `bearer ${surrogate}` },
    { error: 'blocked_by_graphql_rule', message: expect.stringContaining('network-allowlist.yaml:4') },
  ]);
  expect(github.mints).toEqual([{ permissions: { contents: 'read' }, repositories: ['repo'] }]);
  expect(github.revoked).toEqual(github.tokens);

  const log = readFileSync(join(outside, 'network.log'), 'utf8');
  expect(log).toMatch(/GET https:\/\/api\.example\.test\/user -> 200.*scrubbed: 1/);
  const seen = run.output + log;
  expect(seen).toContain(`APP_TOKEN=${surrogate}`);
  expect(seen).toContain('BEGIN CERTIFICATE');
  for (const canary of [github.tokens[0].slice(-40), ...privateKey.split('\n').slice(1, -3)]) {
    expect(seen.includes(canary)).toBe(false);
  }
});
