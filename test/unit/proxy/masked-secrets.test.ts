import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { echo, startOrigin } from '../../support/origin.ts';
import { masked, requestOn, route, rule, startProxy } from '../../support/proxy.ts';

const [REAL, FAKE] = ['real$&0123456789abcdef', 'fake$&ABCDEFGHIJKLMNOP'];
const [SECOND_REAL, SECOND_FAKE] = ['real-second-0123456789', 'fake-second-ABCDEFGHIJ'];
const API = 'https://api.example.test';
const basic = (pair) => `Basic ${Buffer.from(pair).toString('base64')}`;
let origin, plain, proxy;

beforeAll(async () => {
  origin = await startOrigin(
    (request, response) =>
      request.url.startsWith('/ok/moved')
        ? response.writeHead(302, { location: '/there' }).end()
        : echo(request, response),
    { protocol: 'both' },
  );
  plain = await startOrigin(echo, { protocol: 'http' });
  proxy = await startProxy({
    rules: [rule('*.example.test', '/ok*')],
    connectTo: [route(undefined, plain, 80), route(undefined, origin)],
    credentials: [
      masked('TOKEN', REAL, FAKE, ['api.example.test'], { headers: ['authorization', 'x-api-*', 'x-auth-token'] }),
      masked('SECOND', SECOND_REAL, SECOND_FAKE, ['api.example.test']),
      masked('OPEN', 'real-open-0123456789', 'fake-open-ABCDEFGHIJ', ['open.example.test'], {
        allowForeignCredentials: true,
      }),
    ],
  });
});
afterAll(async () => {
  await proxy.stop();
  expect(JSON.stringify(proxy.events)).not.toContain('0123456789');
  origin.close();
  plain.close();
});

/** What upstream received, read there, since the reply is scrubbed. */
async function arrives(url, options) {
  expect((await proxy.request(url, options)).status).toBe(200);
  return (url.startsWith('https') ? origin : plain).requests.at(-1);
}

describe('the real value is sent', () => {
  test('in a listed header, and the log says which credential', async () => {
    const { headers } = await arrives(`${API}/ok/bearer`, {
      headers: { Authorization: `Bearer ${FAKE}`, 'X-Api-Key': FAKE },
    });
    expect(headers).toMatchObject({ authorization: `Bearer ${REAL}`, 'x-api-key': REAL });
    expect((await proxy.event({ target: '/ok/bearer' })).credentials).toEqual(['TOKEN']);
  });

  test('inside Basic auth', async () => {
    const { headers } = await arrives(`${API}/ok`, { headers: { authorization: basic(`x-access-token:${FAKE}`) } });
    expect(headers.authorization).toBe(basic(`x-access-token:${REAL}`));
  });

  test('over HTTP/2', async () => {
    const session = proxy.session(API);
    await requestOn(session, { ':path': '/ok', authorization: FAKE });
    session.close();
    expect(origin.requests.at(-1)).toMatchObject({ httpVersion: '2.0', headers: { authorization: REAL } });
  });

  test('for each of two credentials that share a host and a header', async () => {
    expect((await arrives(`${API}/ok`, { headers: { authorization: SECOND_FAKE } })).headers.authorization).toBe(
      SECOND_REAL,
    );
  });
});

describe('the surrogate stays', () => {
  test.each([
    ['for a host outside the scopes', 'https://other.example.test/ok', 'GET', {}],
    ['over plain HTTP', 'http://api.example.test/ok', 'GET', {}],
    ['on TRACE', `${API}/ok`, 'TRACE', {}],
    ['where a header asks for TRACE', `${API}/ok`, 'POST', { 'x-http-method-override': 'trace' }],
  ])('%s', async (_name, url, method, headers) => {
    expect((await arrives(url, { method, headers: { ...headers, authorization: FAKE } })).headers.authorization).toBe(
      FAKE,
    );
  });

  test('on TRACK', async () => {
    const session = proxy.session(API);
    await requestOn(session, { ':method': 'TRACK', ':path': '/ok', authorization: FAKE });
    session.close();
    expect(origin.requests.at(-1)).toMatchObject({ method: 'TRACK', headers: { authorization: FAKE } });
  });

  test('in the path, the body and other headers', async () => {
    const headers = { authorization: FAKE, 'user-agent': FAKE };
    const reply = await proxy.request(`${API}/ok/stored/${FAKE}?${FAKE}`, { method: 'POST', headers, body: FAKE });
    expect(origin.requests.at(-1)).toMatchObject({
      url: `/ok/stored/${FAKE}?${FAKE}`,
      headers: { 'user-agent': FAKE },
    });
    // Only the Authorization header came back real, once parsed and once raw.
    expect(reply.json().body).toBe(FAKE);
    expect((await proxy.event((event) => event.target?.startsWith('/ok/stored'))).scrubbed).toBe(2);
  });
});

describe("someone else's credential", () => {
  test.each([
    ['first', ['AUTHORIZATION', 'Bearer theirs', 'authorization', `Bearer ${FAKE}`]],
    ['second', ['Authorization', `Bearer ${FAKE}`, 'aUtHoRiZaTiOn', 'Bearer theirs']],
  ])('is dropped when it comes %s of two', async (order, headers) => {
    const { rawHeaders } = await arrives(`${API}/ok/${order}`, { headers });
    expect(rawHeaders.filter((part) => part.startsWith('Bearer'))).toEqual([`Bearer ${REAL}`]);
    expect((await proxy.event({ target: `/ok/${order}` })).dropped).toEqual(['authorization']);
  });

  test.each([
    basic(`${FAKE}:ghp_theirs0123456789`),
    basic(`ghp_theirs0123456789abcd:${FAKE}`),
    basic(`ghp_theirs0123456789abcd@example.test:${FAKE}`),
    `Bearer ghp_theirs0123456789, ${FAKE}`,
    `token ghp_theirs0123456789 ${FAKE}`,
  ])('is dropped when the surrogate rides along: %s', async (authorization) => {
    expect((await arrives(`${API}/ok`, { headers: { authorization } })).headers.authorization).toBeUndefined();
  });

  test.each([
    (token) => basic(`${token}:x-oauth-basic`),
    (token) => basic(`a.long.address@example.test:${token}`),
    (token) => basic(`gitlab+deploy-token-1234567:${token}`),
    (token) => `SharedAccessSignature token="${token}", v=1`,
  ])('is not seen in the usual company of a token (%#)', async (form) => {
    expect((await arrives(`${API}/ok`, { headers: { authorization: form(FAKE) } })).headers.authorization).toBe(
      form(REAL),
    );
  });

  test('is dropped under a name that CGI, PHP and WSGI servers read as the listed one', async () => {
    const { rawHeaders } = await arrives(`${API}/ok`, {
      headers: { X_Auth_Token: 'theirs', 'x.auth-token': 'theirs' },
    });
    expect(rawHeaders).not.toContain('theirs');
  });

  test('is dropped over plain HTTP too', async () => {
    const { headers } = await arrives('http://api.example.test/ok', { headers: { authorization: 'theirs' } });
    expect(headers.authorization).toBeUndefined();
  });

  test.each([
    ['with allow_foreign_credentials', 'https://open.example.test/ok', 'authorization'],
    ['on a host outside the scopes', 'https://other.example.test/ok', 'authorization'],
    ['in a header that only a wildcard lists', `${API}/ok`, 'x-api-version'],
  ])('passes %s', async (_name, url, name) => {
    expect((await arrives(url, { headers: { [name]: 'theirs' } })).headers[name]).toBe('theirs');
  });
});

test.each([
  [FAKE, SECOND_FAKE],
  [SECOND_FAKE, FAKE],
])('an echo of one Basic login that holds two credentials shows neither (%#)', async (user, password) => {
  const authorization = basic(`${user}:${password}`);
  const reply = await proxy.request(`${API}/ok`, { headers: { authorization } });
  const sent = atob(origin.requests.at(-1).headers.authorization.replace('Basic ', ''));
  expect(sent.split(':').sort()).toEqual([REAL, SECOND_REAL]);
  expect(reply.json().headers.authorization).toBe(authorization);
});

test('a real value in a target is not logged, and the refusal does not tell a right guess from a wrong one', async () => {
  expect((await proxy.request(`${API}/leaked/${REAL}`)).json().path).toBe(`/leaked/${REAL}`);
  expect((await proxy.event((event) => event.target?.startsWith('/leaked'))).target).toBe(`/leaked/${FAKE}`);
});

test('a real value in a target that redirected is not logged', async () => {
  for (const path of [`/ok/moved/${REAL}`, '/there']) await proxy.request(API + path);
  expect((await proxy.event({ target: '/there' })).redirectedFrom).toBe(`${API}/ok/moved/${FAKE}`);
});

test('a denied request is given no credential', async () => {
  const before = origin.requests.length;
  const reply = await proxy.request(`${API}/no`, { headers: { authorization: FAKE } });
  expect(reply.status).toBe(403);
  expect(await proxy.event({ target: '/no' })).not.toHaveProperty('credentials');
  expect(origin.requests).toHaveLength(before);
});

test('while learning, an unlisted request passes with the surrogate and a listed one with the real value', async () => {
  const learning = await startProxy({
    learn: true,
    rules: [rule('api.example.test', '/ok')],
    connectTo: [route(undefined, origin)],
    credentials: [masked('TOKEN', REAL, FAKE, ['api.example.test'])],
  });
  for (const path of ['/new', '/ok']) await learning.request(API + path, { headers: { authorization: FAKE } });
  await learning.stop();
  expect(origin.requests.slice(-2).map(({ headers }) => headers.authorization)).toEqual([FAKE, REAL]);
  expect(learning.events.slice(-2).map(({ unlisted }) => unlisted)).toEqual([true, undefined]);
});
