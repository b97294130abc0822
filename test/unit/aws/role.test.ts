import { expect, test } from 'vitest';
import { assumeRole } from '../../../proxy/credentials/aws/role.ts';
import { signRequest } from '../../support/aws/client.ts';
import { awsKeys, OIDC_REQUEST_TOKEN, ROLE_ARN } from '../../support/aws/service.ts';
import { S3, STS, signing, startAws } from './setup.ts';

const ROLE = {
  roleArn: ROLE_ARN,
  sessionName: 'cofferdam-7',
  durationSeconds: 900,
  audience: 'sts.amazonaws.com',
  stsUrl: STS,
  oidcUrl: 'https://token.example.test/oidc?api-version=2.0',
  oidcToken: OIDC_REQUEST_TOKEN,
};
const surrogate = awsKeys({ temporary: true });
const startRole = (role = {}) => startAws([signing({ name: 'DEPLOY', real: { ...ROLE, ...role }, surrogate })]);
const put = (key = 'key', keys = surrogate) => signRequest(keys, `${S3}/bucket/${key}`, { method: 'PUT' });

test('the role is assumed on first good use, once however many requests wait', async () => {
  const { aws, accepted, refused } = await startRole();
  await refused(put('key', { ...surrogate, secretAccessKey: 'wrong' }), 'invalid_aws_signature');
  expect(aws.requests).toEqual([]);

  await Promise.all(Array.from({ length: 12 }, () => accepted(put())));
  expect(aws.exchanges).toMatchObject([{ RoleArn: ROLE_ARN, RoleSessionName: 'cofferdam-7', DurationSeconds: '900' }]);
  expect(aws.requests[0].url).toBe('/oidc?api-version=2.0&audience=sts.amazonaws.com');
});

test('keys are renewed with a new OIDC token, and both old and new ones are scrubbed', async () => {
  const { aws, accepted, send } = await startRole();
  aws.roleSeconds = 4;
  const first = (await accepted(put())).accessKeyId;
  aws.roleSeconds = 3600;
  await expect
    .poll(async () => (await accepted(put())).accessKeyId, { timeout: 20_000, interval: 250 })
    .not.toBe(first);
  expect(new Set(aws.exchanges.map((form) => form.WebIdentityToken)).size).toBe(2);

  const secrets = aws.accounts.flatMap(Object.values);
  aws.objects.set('bucket/keys', Buffer.from(secrets.join(' ')));
  const { text } = await send(signRequest(surrogate, `${S3}/bucket/keys`));
  expect(text).toContain(surrogate.secretAccessKey);
  expect(secrets.filter((secret) => text.includes(secret))).toEqual([]);
});

test.each([
  ['the role does not trust the job', { roleArn: `${ROLE_ARN}-other` }, 'STS answered 403 (AccessDenied)'],
  ['the audience is wrong', { audience: 'other' }, 'STS answered 400 (InvalidIdentityToken)'],
  ['the runner gives no token', { oidcToken: 'stale-request-token' }, 'OIDC endpoint answered 401'],
  ["STS's certificate is wrong", { stsUrl: 'https://sts.a.b.example.test' }, 'STS could not be reached'],
])('when %s, the client gets a 502 that names the credential and no token', async (_, role, reason) => {
  const { proxy, send } = await startRole(role);
  const reply = await send(put());
  expect([reply.status, reply.headers['x-cofferdam-error']]).toEqual([502, 'credential_failed']);
  expect(reply.json().message).toContain('DEPLOY');
  expect(reply.json().message).toContain(reason);
  const event = await proxy.event({ type: 'request', verdict: 'error' });
  expect(reply.text + JSON.stringify(event)).not.toMatch(/request-token|\.[0-9a-f]{8}-[0-9a-f]{4}/);
});

test.each([
  ['OIDC', ['<html>leaked'], 'with no token'],
  ['STS', ['{"value":"jwt"}', '<SecretAccessKey>leaked</SecretAccessKey>'], 'held no keys'],
])('a reply from %s that makes no sense is not quoted', async (_, bodies, reason) => {
  const host = { call: async () => ({ status: 200, body: bodies.shift() }) };
  const error = await assumeRole('DEPLOY', ROLE, host).catch((thrown) => thrown);
  expect(error).toMatchObject({ status: 502, message: expect.stringContaining(reason) });
  expect(error.message).not.toContain('leaked');
});
