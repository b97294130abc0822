import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { testCertificates } from '../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { IMAGES, podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const TOKEN = 'ghp_RealRealRealRealRealRealRealReal0123';
const ALLOWLIST = '.cofferdam/network-allowlist.yaml';

const origin = await startOrigin((request, response) => {
  if (request.url === '/download') response.writeHead(302, { location: 'https://cdn.example.test/file?sig=s3same' });
  response.end(request.headers.authorization ?? 'ok');
});
afterAll(origin.close);

function project() {
  const out = scratchFolder(podman, { 'ca.pem': testCertificates().ca });
  const cwd = scratchRepository(podman, {
    '.cofferdam/sandbox.yaml': `
      image: ${IMAGES.base}
      masked_secrets:
        TOKEN: { value: !env TOKEN, scopes: [api.example.test], headers: [Authorization] }`,
    [ALLOWLIST]: '# Ours.\ndomains:\n  - api.example.test\n',
  });
  const upstream = ['--connect-to', `::127.0.0.1:${origin.port}`, '--upstream-ca', `${out}/ca.pem`];
  const run = (flags, script, env = { TOKEN }) =>
    runBundle(['run', ...upstream, ...flags, '--', 'sh', '-ec', script], { cwd, env });
  return { cwd, out, run, read: (name) => readFileSync(`${out}/${name}`, 'utf8') };
}

const DOWNLOAD = 'curl -fsSL https://api.example.test/download';

test('one run fills the network log, the report and our own log, none of which holds the secret', async () => {
  const { out, run, read } = project();
  const files = ['--network-log', `${out}/net`, '--report', `${out}/report`, '--log', `${out}/log`];
  const script = `curl -fsS -H "Authorization: Bearer $TOKEN" https://api.example.test/user; ${DOWNLOAD} || true`;
  const { code, output, stderr } = await run([...files, '--network-log-live', '--fail-on-blocked', '--debug'], script);

  expect(code, output).toBe(123);
  for (const line of [
    'DNS A api.example.test -> 127.0.0.2',
    'allowed GET https://api.example.test/user -> 200 [masked: 1] [scrubbed: 1]',
    'BLOCKED GET https://cdn.example.test/file?sig=s3same -> 403 [redirected from https://api.example.test/download]',
  ]) {
    expect(read('net').split('\n')).toContain(line);
    expect(stderr).toContain(`[net] ${line}\n`);
  }
  expect(stderr).toContain('--fail-on-blocked is set');
  expect(JSON.parse(read('report'))).toMatchObject({
    version: 1,
    outcome: 'blocked',
    exitCode: 123,
    engine: { name: 'podman' },
    network: {
      allowed: 2,
      blocked: 1,
      credentials: [{ name: 'TOKEN', host: 'api.example.test', count: 1 }],
      blockedRequests: [{ host: 'cdn.example.test', redirectedFrom: 'https://api.example.test/download' }],
    },
  });
  expect(read('log')).toMatch(/Z INFO {2}Cofferdam blocked 1 request/);
  expect(read('report') + read('log')).not.toContain('s3same');
  expect(output + read('net') + read('report') + read('log')).not.toContain(TOKEN.slice(4, 20));
});

test('with no flag a blocked request shows, and the printed rule lets it through', async () => {
  const { cwd, run } = project();
  const { stderr } = await run([], DOWNLOAD);
  expect(stderr).toContain('Blocked GET https://cdn.example.test/file?sig=... (redirected from https://api.example');

  writeFileSync(`${cwd}/${ALLOWLIST}`, stderr.slice(stderr.indexOf('url_prefixes:')), { flag: 'a' });
  expect(await run([], DOWNLOAD)).toMatchObject({ code: 0, stdout: 'ok', stderr: '' });

  const again = await run([], 'curl -s https://other.example.test/');
  expect(again.stderr).toContain(`under url_prefixes: in ${ALLOWLIST}:\n  - { host: other.example.test`);
});

test('--learn says that the network is open, and the same command then passes with it closed', async () => {
  const { cwd, run } = project();
  const learning = await run(['--learn', ALLOWLIST], DOWNLOAD);
  expect(learning.stderr).toMatch(/THE NETWORK IS OPEN.*THE NETWORK WAS OPEN.*Added 1 line/s);
  expect(readFileSync(`${cwd}/${ALLOWLIST}`, 'utf8')).toMatch(/^# Ours\./);
  expect(await run(['--fail-on-blocked'], DOWNLOAD)).toMatchObject({ code: 0, stdout: 'ok' });
});

test.each(['--report', '--network-log', '--log', '--learn'])('an unwritable %s starts no command', async (flag) => {
  const { out, run } = project();
  const result = await run([flag, `${out}/ca.pem/file`], 'echo started');
  expect(result).toMatchObject({ code: 125, stdout: '', leftovers: [] });
  expect(result.stderr).toContain(`${flag}: cannot write`);
});

test('a config that does not load still leaves a report', async () => {
  const { out, run, read } = project();
  expect((await run(['--report', `${out}/report`], 'true', {})).code).toBe(125);
  expect(JSON.parse(read('report'))).toMatchObject({ outcome: 'error', message: expect.stringContaining('TOKEN') });
});
