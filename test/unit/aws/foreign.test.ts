import { describe, expect, test } from 'vitest';
import { signRequest } from '../../support/aws/client.ts';
import { awsKeys } from '../../support/aws/service.ts';
import { masked } from '../../support/proxy.ts';
import { API, FORM, S3, STS, signing, startAws } from './setup.ts';

const ours = signing();
const theirs = awsKeys();
const OBJECT = `${S3}/bucket/key`;

const policyForm = (field, value, url = `${S3}/bucket`) => ({
  url,
  method: 'POST',
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; ${field}\r\n\r\n${value}\r\n--b--\r\n`,
});

const FOREIGN = [
  ['a SigV4 header', () => signRequest(theirs, OBJECT)],
  ['a SigV4 header over plain HTTP', () => signRequest(theirs, 'http://s3.example.test/bucket/key')],
  ['a presigned URL', () => signRequest(theirs, OBJECT, { expiresIn: 60 })],
  ['a parameter in another spelling', () => ({ url: `${OBJECT}?a=1;x-amz-%43REDENTIAL=${theirs.accessKeyId}` })],
  ['a SigV2 header', () => ({ url: OBJECT, headers: { authorization: `AWS ${theirs.accessKeyId}:c2ln` } })],
  ['a SigV2 URL', () => ({ url: `${OBJECT}?AWSAccessKeyId=${theirs.accessKeyId}&Signature=c2ln` })],
  ['a SigV3 header', () => ({ url: API, headers: { 'x-amzn-authorization': 'AWS3-HTTPS AWSAccessKeyId=A' } })],
  ['a signed form', () => ({ url: `${API}/queue`, method: 'POST', headers: FORM, body: 'a=1&AWSAccessKeyId=A' })],
  ['a POST policy', () => policyForm('name="X-Amz-Credential"', theirs.accessKeyId)],
  ['a SigV2 POST policy', () => policyForm('name="AWSAccessKeyId"', theirs.accessKeyId)],
  ['a POST policy with an encoded name', () => policyForm("name*=UTF-8''x-amz-%63redential", theirs.accessKeyId)],
  ['a bearer token', () => ({ url: API, headers: { authorization: 'Bearer their-own-token' } })],
];

describe('by default', async () => {
  const { refused, passed } = await startAws([ours]);

  test.each(FOREIGN)("%s of someone else's is refused", async (_, request) => {
    expect(await refused(request(), 'foreign_credentials')).toContain('allow_foreign_credentials');
  });

  test.each([
    ['no credential', { url: OBJECT }],
    ["a presigned URL as a parameter's value", { url: `${API}/?next=%2Fk%3Fa%3D1%26X-Amz-Credential%3DA` }],
    ['an ordinary form with a file', policyForm('name="file"; filename*=UTF-8\'\'a', 'text')],
    ['an object that looks like a form', { url: OBJECT, method: 'PUT', headers: FORM, body: 'AWSAccessKeyId=A' }],
  ])('a request with %s passes, and is given none', async (_, request) => {
    expect((await passed(request)).error).toBe('AccessDenied');
  });

  test("a second credential cannot ride along with the surrogate's", async () => {
    const good = await signRequest(ours.surrogate, OBJECT);
    const { authorization } = (await signRequest(theirs, OBJECT)).headers;
    const lines = Object.entries(good.headers).flatMap((line) => (line[0] === 'host' ? [] : line));
    const { url, ...form } = policyForm('name="x-amz-credential"', theirs.accessKeyId);
    const presigned = await signRequest(ours.surrogate, OBJECT, { expiresIn: 60 });
    for (const request of [
      { url: OBJECT, headers: [...lines, 'AUTHORIZATION', authorization] },
      { url: OBJECT, headers: ['Authorization', authorization, ...lines] },
      { url: presigned.url, headers: { authorization } },
      { url: `${presigned.url}&X-Amz-Credential=${theirs.accessKeyId}` },
      signRequest(ours.surrogate, `${OBJECT}?AWSAccessKeyId=${theirs.accessKeyId}`),
      signRequest(ours.surrogate, url, form),
    ]) {
      await refused(request, 'ambiguous_credentials', 400);
    }
  });

  test("naming the surrogate inside someone else's signature does not get it through", async () => {
    const { headers } = await signRequest(theirs, OBJECT);
    headers.authorization = headers.authorization.replace('=host', `=${ours.surrogate.accessKeyId};host`);
    await refused({ url: OBJECT, headers }, 'invalid_aws_signature');
  });

  test('SigV2 or a POST policy with the surrogate is refused, with advice', async () => {
    const { accessKeyId } = ours.surrogate;
    const url = `${OBJECT}?AWSAccessKeyId=${accessKeyId}&Signature=c2ln`;
    expect(await refused({ url }, 'unsupported_aws_signature')).toContain('s3v4');
    await refused(policyForm('name="x-amz-credential"', accessKeyId), 'unsupported_aws_signature');
  });
});

describe('with allow_foreign_credentials', async () => {
  const { aws, passed, accepted } = await startAws([{ ...ours, allowForeignCredentials: true }]);
  aws.accounts.push(theirs);

  test.each(FOREIGN)('%s passes, and is given nothing real', async (_, request) => {
    const { url, headers } = await passed(request());
    expect(url + JSON.stringify(headers)).not.toContain(ours.real.accessKeyId);
  });

  test('a foreign signature is still good on arrival', async () => {
    expect((await accepted(signRequest(theirs, OBJECT, { method: 'PUT' }))).accessKeyId).toBe(theirs.accessKeyId);
  });
});

describe('credentials that share a scope', async () => {
  const second = signing({ name: 'SECOND', unsafeAllowMinting: true });
  const narrow = signing({ name: 'NARROW', scopes: ['api.example.test'] });
  const token = masked('TOKEN', 'real-token-value', 'fake-token-value', ['registry.example.test']);
  const { accepted, refused, passed } = await startAws([ours, second, narrow, token]);

  test.each([ours, second, narrow])('$name signs its own requests', async ({ real, surrogate }) => {
    for (const expiresIn of [undefined, 60]) {
      const seen = await accepted(signRequest(surrogate, `${API}/`, { service: 'api', expiresIn }));
      expect(seen.accessKeyId).toBe(real.accessKeyId);
    }
  });

  test('a surrogate is foreign outside its own scopes', async () => {
    await refused(signRequest(narrow.surrogate, OBJECT), 'foreign_credentials');
    await refused({ url: API, headers: { authorization: 'Bearer fake-token-value' } }, 'foreign_credentials');
  });

  test("a masked secret's surrogate is not foreign", async () => {
    const basic = (password) => `Basic ${btoa(`AWS:${password}`)}`;
    for (const form of [basic, (value) => `Bearer ${value}`]) {
      const headers = { authorization: form('fake-token-value') };
      const seen = await passed({ url: 'https://registry.example.test/', headers });
      expect(seen.headers.authorization).toBe(form('real-token-value'));
    }
  });

  test('each decides on minting for its own requests, and all must agree on unsigned ones', async () => {
    const call = { service: 'sts', method: 'POST', headers: FORM, body: 'Action=AssumeRole' };
    await accepted(signRequest(second.surrogate, `${STS}/`, call));
    await refused(signRequest(ours.surrogate, `${STS}/`, call), 'credential_minting');
    await refused({ url: `${STS}/?Action=AssumeRoleWithWebIdentity` }, 'credential_minting');
  });
});
