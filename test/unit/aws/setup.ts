// The built proxy in front of the stand-in for AWS, which answers for every host.
import { afterAll, expect } from 'vitest';
import { AwsService, awsKeys } from '../../support/aws/service.ts';
import { makeCertificates } from '../../support/certificates.ts';
import { startOrigin } from '../../support/origin.ts';
import { route, rule, startProxy } from '../../support/proxy.ts';

export const S3 = 'https://s3.example.test';
export const STS = 'https://sts.example.test';
export const API = 'https://api.example.test';
export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const certificates = makeCertificates(['*.example.test', '*.s3.example.test', '*.sts.example.test']);
const started = [];
afterAll(() => Promise.all(started.map((stop) => stop())));

/** Settings with new keys on both sides. */
export const signing = (rest = {}) => ({
  kind: 'aws',
  name: 'AWS',
  scopes: ['*.example.test'],
  real: awsKeys({ temporary: true }),
  surrogate: awsKeys({ temporary: true }),
  allowForeignCredentials: false,
  scrubResponses: true,
  unsafeAllowMinting: false,
  ...rest,
});

export async function startAws(credentials, { protocol = 'https' } = {}) {
  const aws = new AwsService(credentials.map(({ real }) => real).filter((real) => real?.accessKeyId));
  const origin = await startOrigin(aws.handler, { protocol, certificates });
  const plain = await startOrigin(aws.handler, { protocol: 'http' });
  const proxy = await startProxy({
    rules: [rule('*.example.test'), rule('store.example.test:9000')],
    credentials,
    connectTo: [route(undefined, plain, 80), route(undefined, origin)],
    extraCa: [certificates.ca],
  });
  started.push(proxy.stop, origin.close, plain.close);

  const send = async (request) => {
    const { url, headers, ...options } = await request;
    // A connection that closes after an early refusal can fail the client's write before it has read the reply.
    const kept = Array.isArray(headers) ? headers : { connection: 'keep-alive', ...headers };
    return proxy.request(url, { ...options, headers: kept });
  };
  /** Expects the stand-in to accept the request, and returns what it saw. */
  const accepted = async (request) => {
    const reply = await send(request);
    expect(reply.status, reply.text).toBe(200);
    return aws.requests.at(-1);
  };
  /** Expects the proxy to refuse the request and send nothing on. Returns its message. */
  const refused = async (request, code, status = 403) => {
    const before = origin.requests.length + plain.requests.length;
    const reply = await send(request);
    expect([reply.status, reply.headers['x-cofferdam-error']], reply.text).toEqual([status, code]);
    expect(origin.requests.length + plain.requests.length).toBe(before);
    return reply.json().message;
  };
  /** Expects the request to get through, whatever the stand-in then makes of it. */
  const passed = async (request) => {
    const reply = await send(request);
    expect(reply.headers['x-cofferdam-error'], reply.text).toBeUndefined();
    return aws.requests.at(-1);
  };
  return { aws, origin, proxy, send, accepted, refused, passed };
}
