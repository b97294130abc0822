// AWS's own clients inside the sandbox, at AWS's own host names, all of which lead to one stand-in on loopback.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { AwsService, awsKeys, OIDC_REQUEST_TOKEN, ROLE_ARN } from '../support/aws/service.ts';
import { makeCertificates } from '../support/certificates.ts';
import { runBundle, scratchRepository } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const certificates = makeCertificates([
  '*.amazonaws.com',
  '*.s3.amazonaws.com',
  '*.eu-west-1.amazonaws.com',
  '*.s3.eu-west-1.amazonaws.com',
  '*.mrap.accesspoint.s3-global.amazonaws.com',
  'token.example.test',
]);
const keys = awsKeys({ temporary: true });
const aws = new AwsService([keys]);
const origin = await startOrigin(aws.handler, { certificates });
afterAll(origin.close);

const LARGE = randomBytes(9 * 1024 * 1024);
const program = (name) => fileURLToPath(new URL(`aws/${name}`, import.meta.url));
const sdk = await build({ entryPoints: [program('sdk.mjs')], bundle: true, platform: 'node', write: false });

const WITH_KEYS = {
  settings: `
    access_key_id: !env AWS_ACCESS_KEY_ID
    secret_access_key: !env AWS_SECRET_ACCESS_KEY
    session_token: !env AWS_SESSION_TOKEN`,
  env: {
    AWS_ACCESS_KEY_ID: keys.accessKeyId,
    AWS_SECRET_ACCESS_KEY: keys.secretAccessKey,
    AWS_SESSION_TOKEN: keys.sessionToken,
  },
};
const WITH_ROLE = {
  settings: `
    role_arn: ${ROLE_ARN}`,
  env: {
    ACTIONS_ID_TOKEN_REQUEST_URL: 'https://token.example.test/oidc?api-version=2.0',
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: OIDC_REQUEST_TOKEN,
  },
};

/** Runs a command that also prints its environment, and gives the output and what the stand-in saw. */
async function run(command, { settings, env }) {
  const cwd = scratchRepository(podman, {
    '.cofferdam/sandbox.yaml': `
image: ${CLIENTS_IMAGE}
env: { AWS_REGION: eu-west-1, AWS_DEFAULT_REGION: eu-west-1, AWS_EC2_METADATA_DISABLED: "true", AWS_PAGER: "", LANG: C.UTF-8 }
signing_credentials:
  AWS:
    type: aws-sigv4
    scopes: ["*.amazonaws.com"]${settings}
`,
    '.cofferdam/network-allowlist.yaml': 'domains: ["*.amazonaws.com"]\n',
    'ca.pem': certificates.ca,
    large: LARGE,
    'cli.sh': readFileSync(program('cli.sh')),
    'boto.py': readFileSync(program('boto.py')),
    'sdk.cjs': sdk.outputFiles[0].text,
  });
  const before = aws.requests.length;
  const flags = ['--connect-to', `::127.0.0.1:${origin.port}`, '--upstream-ca', 'ca.pem'];
  const { code, output } = await runBundle(['run', ...flags, '--', 'sh', '-c', `env && ${command}`], { cwd, env });
  expect(code, output).toBe(0);
  expect(output).toMatch(/^AWS_SECRET_ACCESS_KEY=.{40}$/m);
  const secrets = [...aws.accounts.flatMap(Object.values), OIDC_REQUEST_TOKEN];
  expect(secrets.filter((secret) => output.includes(secret))).toEqual([]);
  const requests = aws.requests.slice(before);
  expect(requests.filter(({ error }) => error)).toEqual([]);
  return { output, requests };
}

function expectAllOperations(client, { output, requests }) {
  expect(output).toContain(`get: small text\nlist: ${client}/grüße aus 日本+1.txt\npresigned: small text\n`);
  expect(aws.objects.get(`bucket/${client}/large`).equals(LARGE)).toBe(true);
  expect(requests.filter(({ url }) => url.includes('partNumber='))).toHaveLength(2);
  expect(String(aws.objects.get(`bucket/${client}/trailer`))).toBe('small text');
  expect(requests.map(({ payload }) => payload)).toContain('STREAMING-UNSIGNED-PAYLOAD-TRAILER');
}

test('aws', async () => {
  const result = await run('sh cli.sh', WITH_KEYS);
  expectAllOperations('cli', result);
  expect(result.output).toContain('account: 123456789012');
  expect(result.output).toContain('unsafe_allow_minting');
  expect(result.requests.filter(({ service }) => service === 'sts')).toHaveLength(1);
});

test('boto3', async () => {
  expectAllOperations('boto3', await run('python3 boto.py', WITH_KEYS));
});

test('@aws-sdk/client-s3, with a role in place of keys', async () => {
  const result = await run('node sdk.cjs', WITH_ROLE);
  expectAllOperations('sdk', result);
  expect(result.requests.map(({ algorithm }) => algorithm)).toContain('AWS4-ECDSA-P256-SHA256');
  expect(aws.exchanges).toHaveLength(1);
  expect(result.requests.at(-1).accessKeyId).toBe(aws.accounts.at(-1).accessKeyId);
});
