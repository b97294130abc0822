// Signs requests as a container would, with AWS's own signers.
import { SignatureV4 } from '@smithy/signature-v4';
import { SignatureV4a } from '@smithy/signature-v4a';
import { digest, notary, Sha256 } from './signature-check.ts';

export const SIGV4 = 'AWS4-HMAC-SHA256';
export const SIGV4A = 'AWS4-ECDSA-P256-SHA256';

/** Returns `{ method, url, headers, body }`. With `expiresIn`, the URL is presigned. `signing` goes to the signer. */
export async function signRequest(keys, url, options = {}) {
  const { method = 'GET', service = 's3', algorithm = SIGV4, body, expiresIn, signing } = options;
  const { host, pathname: path, searchParams, origin, search } = new URL(url);
  const Signer = algorithm === SIGV4 ? SignatureV4 : SignatureV4a;
  const s3 = service.startsWith('s3');
  const signer = new Signer({
    credentials: keys,
    region: 'us-east-1',
    service,
    sha256: Sha256,
    uriEscapePath: !s3,
    applyChecksum: s3,
  });
  const query = Object.fromEntries([...searchParams.keys()].map((name) => [name, searchParams.getAll(name)]));
  const request = { method, path, query, body, headers: { host, ...options.headers } };
  if (!expiresIn) return { method, url, body, headers: (await signer.sign(request, signing)).headers };

  if (s3) request.headers['X-Amz-Content-Sha256'] = 'UNSIGNED-PAYLOAD';
  const presigned = await signer.presign(request, { expiresIn, ...signing });
  const added = Object.entries(presigned.query).filter(([name]) => !searchParams.has(name));
  return {
    method,
    body,
    headers: presigned.headers,
    url: `${origin}${path}${search ? `${search}&` : '?'}${new URLSearchParams(added)}`,
  };
}

/** The frames of a body with signed chunks, which follow from the request's signature, `seed`. */
export async function signChunks(keys, { algorithm, time, scope, seed }, chunks, trailer = undefined) {
  const { seal, width } = await notary(keys, algorithm, scope);
  let previous = seed;
  const next = (kind, ...hashes) => {
    previous = seal([`${algorithm}-${kind}`, time, scope, previous, ...hashes].join('\n'));
    return previous.padEnd(width, '*');
  };
  const head = (data) => `${data.length.toString(16)};chunk-signature=${next('PAYLOAD', digest(''), digest(data))}\r\n`;
  const frames = chunks.map((data) => Buffer.concat([Buffer.from(head(data)), data, Buffer.from('\r\n')]));
  const last = head('');
  const tail = trailer ? `${trailer}\r\nx-amz-trailer-signature:${next('TRAILER', digest(`${trailer}\n`))}\r\n` : '';
  return [...frames, Buffer.from(`${last}${tail}\r\n`)];
}

/** A PUT with signed chunks. Beside what `signRequest` returns, it has the body's `frames`. */
export async function signChunkedPut(keys, url, chunks, options = {}) {
  const { algorithm = SIGV4, trailer, withLength = true } = options;
  const shape = await signChunks(keys, { algorithm, time: '', scope: '', seed: '' }, chunks, trailer);
  const headers = {
    'content-encoding': 'aws-chunked',
    ...(withLength && { 'content-length': String(Buffer.concat(shape).length) }),
    'x-amz-content-sha256': `STREAMING-${algorithm}-PAYLOAD${trailer ? '-TRAILER' : ''}`,
    'x-amz-decoded-content-length': String(Buffer.concat(chunks).length),
    ...(trailer && { 'x-amz-trailer': trailer.split(':')[0] }),
  };
  const request = await signRequest(keys, url, { method: 'PUT', algorithm, headers });
  const [, scope, seed] = /Credential=\w+\/([^,]+),.*Signature=(\w+)/.exec(request.headers.authorization);
  const frames = await signChunks(
    keys,
    { algorithm, time: request.headers['x-amz-date'], scope, seed },
    chunks,
    trailer,
  );
  return { ...request, frames, body: Buffer.concat(frames) };
}
