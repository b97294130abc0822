// A stand-in for S3, STS and a job's OIDC endpoint, as one request handler for a loopback server.
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { AwsError, authenticate } from './signature-check.ts';

export const OIDC_REQUEST_TOKEN = 'runner-request-token-0123456789';
export const ROLE_ARN = 'arn:aws:iam::123456789012:role/ci';

/** New keys in AWS's formats. A token always holds the characters that need escaping. */
export function awsKeys({ temporary = false } = {}) {
  return {
    accessKeyId: `${temporary ? 'ASIA' : 'AKIA'}${randomBytes(8).toString('hex').toUpperCase()}`,
    secretAccessKey: randomBytes(30).toString('base64'),
    ...(temporary && { sessionToken: `IQoJ/+${randomBytes(120).toString('base64')}==` }),
  };
}

const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${escaped(value)}</${name}>`)
    .join('');
const xml = (root, inner) => ({ body: `<?xml version="1.0" encoding="UTF-8"?>\n<${root}>${inner}</${root}>` });
const stsReply = (action, inner) => xml(`${action}Response`, `<${action}Result>${inner}</${action}Result>`);
const etag = (content) => `"${createHash('md5').update(content).digest('hex')}"`;

export class AwsService {
  /** Every request that arrived whole: `method`, `url`, `headers`, and `error` or what `authenticate` returned. */
  requests = [];
  /** By `bucket/key`. */
  objects = new Map();
  /** The forms of the AssumeRoleWithWebIdentity calls that succeeded. */
  exchanges = [];
  roleSeconds = 3600;
  #uploads = new Map();
  #identityTokens = new Set();

  /** `accounts` are the keys that are accepted. Roles' keys are added as they are issued. */
  constructor(accounts = []) {
    this.accounts = accounts;
  }

  handler = async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body || request.aborted) return;
    const seen = { method: request.method, url: request.url, headers: request.headers };
    this.requests.push(seen);
    const reply = await this.#answer(request, body, seen).catch((error) => {
      seen.error = error.code ?? error.stack;
      return { status: error.status ?? 500, ...xml('Error', fields({ Code: seen.error, ...error.details })) };
    });
    const content = Buffer.from(reply.body ?? '');
    response.writeHead(reply.status ?? 200, { 'content-length': content.length, ...reply.headers });
    response.end(request.method === 'HEAD' ? undefined : content);
  };

  async #answer(request, body, seen) {
    const url = new URL(`https://${request.headers.host ?? request.headers[':authority']}${request.url}`);
    if (url.pathname === '/oidc') return this.#identityToken(request, url);
    const form = new URLSearchParams(url.pathname === '/' && request.method === 'POST' ? String(body) : url.search);
    if (form.get('Action') === 'AssumeRoleWithWebIdentity') return this.#assumeRole(form);

    const mismatch = url.pathname.endsWith('/mismatch');
    Object.assign(seen, await authenticate(request, body, this.accounts, { mismatch }));
    if (url.pathname.endsWith('/moved')) return { status: 307, headers: { location: url.href } };
    if (seen.service === 's3') return this.#s3(request, url, seen.content);
    if (seen.service !== 'sts') return { body: '{}' };
    return stsReply(form.get('Action'), fields({ Account: '123456789012', Arn: ROLE_ARN, UserId: seen.accessKeyId }));
  }

  #identityToken(request, url) {
    if (request.headers.authorization !== `Bearer ${OIDC_REQUEST_TOKEN}`) throw new AwsError(401, 'Unauthorized');
    const value = `${url.searchParams.get('audience')}.${randomUUID()}`;
    this.#identityTokens.add(value);
    return { body: JSON.stringify({ value }) };
  }

  #assumeRole(form) {
    const token = form.get('WebIdentityToken');
    if (!this.#identityTokens.has(token) || !token.startsWith('sts.amazonaws.com.')) {
      throw new AwsError(400, 'InvalidIdentityToken', { Message: `Cannot use ${token}` });
    }
    if (form.get('RoleArn') !== ROLE_ARN) throw new AwsError(403, 'AccessDenied', { Message: `Not with ${token}` });
    const keys = awsKeys({ temporary: true });
    this.accounts.push(keys);
    this.exchanges.push(Object.fromEntries(form));
    const credentials = fields({
      AccessKeyId: keys.accessKeyId,
      SecretAccessKey: keys.secretAccessKey,
      SessionToken: keys.sessionToken,
      Expiration: new Date(Date.now() + this.roleSeconds * 1000).toISOString(),
    });
    return stsReply('AssumeRoleWithWebIdentity', `<Credentials>${credentials}</Credentials>`);
  }

  #s3({ method, headers }, { hostname, pathname, searchParams: query }, content) {
    const hostedBucket = /^(.+?)\.(?:s3|accesspoint)\./.exec(hostname)?.[1];
    const name = decodeURIComponent(hostedBucket ? hostedBucket + pathname : pathname.slice(1));
    if (query.has('list-type')) return this.#list(name.replace(/\/?$/, '/'), query);
    if (query.has('uploads') || query.has('uploadId')) return this.#multipart(method, name, query, content);
    if (method === 'PUT') {
      this.objects.set(name, content);
      return { headers: { etag: etag(content) } };
    }
    if (method === 'DELETE') return { status: this.objects.delete(name) ? 204 : 404 };
    const object = this.objects.get(name);
    if (!object) throw new AwsError(404, 'NoSuchKey');
    const about = { etag: etag(object), 'last-modified': new Date().toUTCString() };
    const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
    if (!from) return { body: object, headers: about };
    const part = object.subarray(Number(from), to ? Number(to) + 1 : undefined);
    const range = `bytes ${from}-${Number(from) + part.length - 1}/${object.length}`;
    return { status: 206, body: part, headers: { ...about, 'content-range': range } };
  }

  #list(bucket, query) {
    const encodeKeys = query.get('encoding-type') === 'url';
    const entries = [...this.objects]
      .filter(([name]) => name.startsWith(bucket + (query.get('prefix') ?? '')))
      .map(([name, content]) => {
        const Key = (encodeKeys ? encodeURIComponent : String)(name.slice(bucket.length));
        return `<Contents>${fields({ Key, Size: content.length, LastModified: new Date().toISOString() })}</Contents>`;
      });
    const head = fields({ IsTruncated: false, ...(encodeKeys && { EncodingType: 'url' }) });
    return xml('ListBucketResult', head + entries.sort().join(''));
  }

  #multipart(method, name, query, content) {
    if (query.has('uploads')) {
      const UploadId = `${randomBytes(12).toString('base64')}+/=`;
      this.#uploads.set(UploadId, []);
      return xml('InitiateMultipartUploadResult', fields({ UploadId }));
    }
    const parts = this.#uploads.get(query.get('uploadId'));
    if (!parts) throw new AwsError(404, 'NoSuchUpload');
    if (method === 'PUT') {
      parts[query.get('partNumber') - 1] = content;
      return { headers: { etag: etag(content) } };
    }
    this.objects.set(name, Buffer.concat(parts));
    return xml('CompleteMultipartUploadResult', fields({ ETag: etag(this.objects.get(name)) }));
  }
}
