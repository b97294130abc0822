// GitHub's installation-token endpoints on loopback, and an API that takes those tokens and echoes them.
import { generateKeyPairSync, randomBytes, verify } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { startOrigin } from './origin.ts';

const pem = (type) => ({ type, format: 'pem' });
export const makeAppKey = () =>
  generateKeyPairSync('rsa', { modulusLength: 2048, publicKeyEncoding: pem('spki'), privateKeyEncoding: pem('pkcs1') });

export const APP_ID = '1234';
export const INSTALLATION_ID = '5678';

function isValidJwt(jwt, publicKey) {
  const [header, claims, signature = ''] = jwt.split('.');
  if (!verify('RSA-SHA256', Buffer.from(`${header}.${claims}`), publicKey, Buffer.from(signature, 'base64url'))) {
    return false;
  }
  const [{ alg }, { iss, iat, exp }] = [header, claims].map((part) => JSON.parse(Buffer.from(part, 'base64url')));
  const now = Date.now() / 1000;
  return alg === 'RS256' && iss === APP_ID && iat <= now && exp > now && exp <= now + 600;
}

/** `mints` holds each request for a token. `onMint` may delay the answer, or return a [status, body] in its place. */
export async function startGithubApp(publicKey) {
  const github = { mints: [], tokens: [], revoked: [], revokeStatus: 204, onMint: () => {} };

  async function mint(request, jwt) {
    if (!isValidJwt(jwt, publicKey)) return [401, { message: 'A JSON web token could not be decoded' }];
    if (!request.url.endsWith(`/app/installations/${INSTALLATION_ID}/access_tokens`)) {
      return [404, { message: 'Not Found' }];
    }
    github.mints.push(await json(request));
    const instead = await github.onMint(jwt);
    if (instead) return instead;
    const token = `ghs_${APP_ID}_${[30, 280, 64].map((size) => randomBytes(size).toString('base64url')).join('.')}`;
    github.tokens.push(token);
    return [201, { token, expires_at: new Date(Date.now() + 3_600_000).toISOString() }];
  }

  function answer(request) {
    const { authorization = '', 'user-agent': agent } = request.headers;
    const [scheme, value = ''] = authorization.split(' ');
    if (request.url.endsWith('/access_tokens')) return agent ? mint(request, value) : [403, {}];

    const token = scheme === 'Basic' ? atob(value).replace('x-access-token:', '') : value;
    if (!github.tokens.includes(token) || github.revoked.includes(token)) return [401, { message: 'Bad credentials' }];
    if (request.method !== 'DELETE' || !request.url.endsWith('/installation/token')) {
      return [200, { number: github.tokens.indexOf(token), authorization }];
    }
    if (github.revokeStatus === 204) github.revoked.push(token);
    return [github.revokeStatus, {}];
  }

  const origin = await startOrigin(async (request, response) => {
    const [status, body] = await answer(request);
    response.statusCode = status;
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  return Object.assign(github, origin);
}
