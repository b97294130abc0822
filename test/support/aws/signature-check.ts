// How the stand-in for AWS checks a request. It follows AWS's description of the protocol and shares no code with the
// proxy: it does not use the library that writes the proxy's canonical request, and knows one rule for each service.
import { createECDH, createHash, createHmac, createPrivateKey, sign, verify } from 'node:crypto';
import { Hash } from '@smithy/core/serde';
import { getSigV4aSigningKey } from '../../../node_modules/@smithy/signature-v4a/dist-es/credentialDerivation.js';

export const digest = (data) => createHash('sha256').update(data).digest('hex');
export const Sha256 = Hash.bind(null, 'sha256');

export class AwsError extends Error {
  constructor(status, code, details = {}) {
    super(code);
    Object.assign(this, { status, code, details });
  }
}

/** Signs and checks texts for one key pair and scope. */
export async function notary(keys, algorithm, scope) {
  if (algorithm === 'AWS4-HMAC-SHA256') {
    let key = Buffer.from(`AWS4${keys.secretAccessKey}`);
    for (const part of scope.split('/')) key = createHmac('sha256', key).update(part).digest();
    const seal = (text) => createHmac('sha256', key).update(text).digest('hex');
    return { seal, accepts: (text, signature) => seal(text) === signature, width: 64 };
  }
  const secret = Buffer.from(await getSigV4aSigningKey(Sha256, keys.accessKeyId, keys.secretAccessKey));
  const ecdh = createECDH('prime256v1');
  ecdh.setPrivateKey(secret);
  // RFC 5915's ECPrivateKey.
  const der = `30770201010420${secret.toString('hex')}a00a06082a8648ce3d030107a144034200${ecdh.getPublicKey('hex')}`;
  const key = createPrivateKey({ key: Buffer.from(der, 'hex'), format: 'der', type: 'sec1' });
  return {
    seal: (text) => sign('sha256', Buffer.from(text), key).toString('hex'),
    accepts: (text, signature) => verify('sha256', Buffer.from(text), key, Buffer.from(signature, 'hex')),
    width: 144,
  };
}

function encode(text) {
  let encoded = '';
  for (const byte of Buffer.from(text)) {
    const character = String.fromCharCode(byte);
    encoded += /[\w.~-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }
  return encoded;
}

function canonicalPath(path, service) {
  const segments = path.split('/');
  if (service === 's3') return segments.map((segment) => encode(decodeURIComponent(segment))).join('/');
  return segments.map(encode).join('/').replace(/\/+/g, '/');
}

function canonicalQuery(query) {
  return [...query]
    .filter(([name]) => name !== 'X-Amz-Signature')
    .map(([name, value]) => `${encode(name)}\0${encode(value)}`)
    .sort()
    .join('&')
    .replaceAll('\0', '=');
}

function headerValues(request, name) {
  const wanted = name === 'host' ? ['host', ':authority'] : [name];
  return request.rawHeaders.filter((_, index, raw) => index % 2 && wanted.includes(raw[index - 1].toLowerCase()));
}

function claimOf(request, query) {
  const { authorization } = request.headers;
  if (!authorization) {
    const field = (name) => query.get(`X-Amz-${name}`);
    if (!field('Credential')) throw new AwsError(403, 'AccessDenied');
    return { field, algorithm: field('Algorithm'), time: field('Date'), token: field('Security-Token') };
  }
  return {
    field: (name) => new RegExp(`${name}=([^,]+)`).exec(authorization)?.[1],
    algorithm: authorization.split(' ')[0],
    time: request.headers['x-amz-date'] ?? new Date(request.headers.date).toISOString().replace(/[-:]|\.\d+/g, ''),
    token: request.headers['x-amz-security-token'],
  };
}

const asBytes = (text) => [...Buffer.from(text)].map((byte) => byte.toString(16).padStart(2, '0')).join(' ');

/** Takes an aws-chunked body apart, checking each signature if there is a `chain`. */
function decodeChunks(body, chain) {
  const pieces = [];
  let at = 0;
  for (let size = -1; size !== 0; ) {
    const end = body.indexOf('\r\n', at);
    if (end < 0) throw new AwsError(400, 'IncompleteBody');
    const [digits, signature] = body.toString('latin1', at, end).split(';chunk-signature=');
    size = Number.parseInt(digits, 16);
    pieces.push(body.subarray(end + 2, end + 2 + size));
    chain?.('PAYLOAD', `${digest('')}\n${digest(pieces.at(-1))}`, signature);
    at = end + 2 + (size && size + 2);
  }
  const lines = body.toString('latin1', at).split(/\r?\n/).filter(Boolean);
  const { 'x-amz-trailer-signature': signature, ...trailers } = Object.fromEntries(
    lines.map((each) => each.split(':')),
  );
  const canonical = Object.entries(trailers).map(([name, value]) => `${name}:${value}\n`);
  if (lines.length > 0) chain?.('TRAILER', digest(canonical.sort().join('')), signature);
  return { content: Buffer.concat(pieces), trailers };
}

/** Returns who signed, and the decoded body; or throws what S3 would answer, with all that S3 would echo. */
export async function authenticate(request, body, accounts, { mismatch = false } = {}) {
  const [path, search] = request.url.split(/\?(.*)/s);
  const query = new URLSearchParams(`?${search ?? ''}`);
  const { field, algorithm, time, token } = claimOf(request, query);
  const [accessKeyId, scope] = (field('Credential') ?? '').split(/\/(.*)/);
  const keys = accounts.find((account) => account.accessKeyId === accessKeyId);
  if (!keys) throw new AwsError(403, 'InvalidAccessKeyId', { AWSAccessKeyId: accessKeyId });
  if ((token ?? undefined) !== keys.sessionToken) throw new AwsError(400, 'InvalidToken', { 'Token-0': token });

  const presigned = !request.headers.authorization;
  const age = (Date.now() - Date.parse(time.replace(/(....)(..)(.....)(..)/, '$1-$2-$3:$4:'))) / 1000;
  if (!(age < (presigned ? Number(field('Expires')) : 900))) throw new AwsError(403, 'RequestExpired');
  const signed = field('SignedHeaders').split(';');
  const unsigned = Object.keys(request.headers).filter((name) => name.startsWith('x-amz-') && !signed.includes(name));
  if (unsigned.length > 0) throw new AwsError(403, 'AccessDenied', { HeadersNotSigned: unsigned.join() });

  const service = scope.split('/').at(-2);
  const s3Payload = request.headers['x-amz-content-sha256'] ?? (presigned ? 'UNSIGNED-PAYLOAD' : digest(body));
  const payload = service === 's3' ? s3Payload : digest(body);
  const lines = signed.map((name) => `${name}:${headerValues(request, name).join(',').replace(/ +/g, ' ')}\n`);
  const canonical = `${request.method}\n${canonicalPath(path, service)}\n${canonicalQuery(query)}\n${lines.join('')}\n${signed.join(';')}\n${payload}`;

  const { accepts } = await notary(keys, algorithm, scope);
  let previous = '';
  const check = (text, padded = '') => {
    previous = padded.replaceAll('*', '');
    if (accepts(text, previous) && !mismatch) return;
    throw new AwsError(403, 'SignatureDoesNotMatch', {
      AWSAccessKeyId: accessKeyId,
      StringToSign: text,
      SignatureProvided: previous,
      StringToSignBytes: asBytes(text),
      CanonicalRequest: canonical,
      CanonicalRequestBytes: asBytes(canonical),
    });
  };
  check(`${algorithm}\n${time}\n${scope}\n${digest(Buffer.from(canonical, 'latin1'))}`, field('Signature'));

  const who = { accessKeyId, algorithm, service, presigned, payload, signed };
  if (!payload.startsWith('STREAMING-')) {
    if (payload !== 'UNSIGNED-PAYLOAD' && payload !== digest(body))
      throw new AwsError(400, 'XAmzContentSHA256Mismatch');
    return { ...who, content: body };
  }
  const chain = (kind, hashes, signature) =>
    check(`${algorithm}-${kind}\n${time}\n${scope}\n${previous}\n${hashes}`, signature);
  const decoded = decodeChunks(body, payload.includes('UNSIGNED') ? undefined : chain);
  if (decoded.content.length !== Number(request.headers['x-amz-decoded-content-length'])) {
    throw new AwsError(400, 'IncompleteBody');
  }
  return { ...who, ...decoded };
}
