import { on, once } from 'node:events';
import zlib from 'node:zlib';
import grpc from '@grpc/grpc-js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { testCertificates } from '../../support/certificates.ts';
import { startOrigin } from '../../support/origin.ts';
import { masked, requestOn, route, rule, startProxy } from '../../support/proxy.ts';
import { grpcMessage, LONG, REAL, SURROGATE } from './relay.ts';

/** Where lengths are part of the data, the surrogate takes the secret's. */
const FILLED = SURROGATE.padEnd(LONG.length, 'x');
const same = (bytes) => bytes;
const method = (path, stream) => ({
  path,
  requestStream: stream,
  responseStream: stream,
  requestSerialize: same,
  requestDeserialize: same,
  responseSerialize: same,
  responseDeserialize: same,
});
const SERVICE = { fail: method('/Test/Fail', false), chat: method('/Test/Chat', true) };
const COMPRESSIONS = ['identity', 'deflate', 'gzip'];
let origin, sockets, grpcServers, proxy, handler;

async function startGrpc(compression) {
  const server = new grpc.Server({ 'grpc.default_compression_algorithm': compression });
  server.addService(SERVICE, {
    fail: (call, done) =>
      done({ code: grpc.status.UNAUTHENTICATED, details: `bad ${call.metadata.get('authorization')}` }),
    chat(call) {
      const [token] = call.metadata.get('authorization');
      call.on('data', (text) => call.write(Buffer.from(String(text).replace('TOKEN', token))));
      call.on('end', () => call.end());
    },
  });
  const { cert, key } = testCertificates();
  const tls = grpc.ServerCredentials.createSsl(null, [
    { cert_chain: Buffer.from(cert), private_key: Buffer.from(key) },
  ]);
  const port = await new Promise((resolve) => server.bindAsync('127.0.0.1:0', tls, (_, bound) => resolve(bound)));
  return { server, port };
}

beforeAll(async () => {
  origin = await startOrigin((request, response) => handler(request, response), { protocol: 'both' });
  const wsOrigin = await startOrigin();
  sockets = Object.assign(new WebSocketServer({ server: wsOrigin.server, perMessageDeflate: true }), { wsOrigin });
  grpcServers = await Promise.all(COMPRESSIONS.map((_, number) => startGrpc(number)));
  proxy = await startProxy({
    rules: [rule('*.example.test')],
    connectTo: [
      ...COMPRESSIONS.map((name, index) => route(`${name}.example.test`, grpcServers[index])),
      route('ws.example.test', wsOrigin),
      route(undefined, origin),
    ],
    credentials: [
      masked('TOKEN', LONG, SURROGATE, ['*.example.test']),
      masked('SHORT', REAL, SURROGATE, ['ws.example.test']),
    ],
  });
});
afterAll(async () => {
  expect(await proxy.stop()).toBe(0);
  origin.close();
  sockets.wsOrigin.close();
  for (const { server } of grpcServers) server.forceShutdown();
});

describe('a WebSocket', () => {
  async function connect() {
    const url = 'wss://ws.example.test/';
    const client = new WebSocket(url, { createConnection: () => proxy.connect(url), perMessageDeflate: true });
    const messages = on(client, 'message');
    const [[server, request]] = await Promise.all([once(sockets, 'connection'), once(client, 'open')]);
    return { client, server, request, next: async () => String((await messages.next()).value[0]) };
  }

  test('is not offered compression, and is scrubbed in text, binary, ping and close frames', async () => {
    const { client, server, request, next } = await connect();
    expect(request.headers['sec-websocket-extensions']).toBeUndefined();
    server.send(`é ${LONG}`);
    expect(await next()).toBe(`é ${SURROGATE}`);
    server.send(Buffer.from(LONG));
    expect(await next()).toBe(FILLED);
    server.ping(REAL);
    expect(String(await once(server, 'pong'))).toBe(SURROGATE);
    server.close(4000, REAL);
    expect(String(await once(client, 'close'))).toBe(`4000,${SURROGATE}`);
  });

  test('hides no secret across fragments with a ping between them', async () => {
    const { client, server, next } = await connect();
    server.send(`a ${LONG.slice(0, 100)}`, { fin: false });
    server.ping();
    await once(client, 'ping');
    server.send(LONG.slice(100, 200), { fin: false });
    server.send(`${LONG.slice(200)} z`, { fin: true });
    expect(await next()).toBe(`a ${SURROGATE} z`);
  });

  test('delivers a message that ends like the start of a secret, and one of any size', async () => {
    const { server, next } = await connect();
    for (const text of [LONG.slice(0, 5), '', ...[125, 126, 65535, 65536, 1e6].map((size) => '☃'.padEnd(size - 2))]) {
      server.send(text);
      expect(await next()).toBe(text);
    }
    const padding = ' '.repeat(256 * 1024 - 20);
    server.send(padding + LONG);
    expect(await next()).toBe(padding + SURROGATE);
  });

  test('is cut at a compressed frame', async () => {
    const { client, request } = await connect();
    const payload = zlib.deflateRawSync(LONG);
    request.socket.write(Buffer.concat([Buffer.of(0xc1, payload.length), payload]));
    expect((await once(client, 'close'))[0]).toBe(1006);
    await proxy.event((event) => /WebSocket frame is compressed/.test(event.message));
  });

  test('is refused if upstream turns an extension on unasked', async () => {
    sockets.once('headers', (headers) => headers.push('Sec-WebSocket-Extensions: permessage-deflate'));
    await expect(connect()).rejects.toThrow('502');
  });
});

describe('gRPC', () => {
  test.each(COMPRESSIONS)('works message by message, scrubbed, with %s', async (compression) => {
    const host = `${compression}.example.test`;
    const client = new (grpc.makeGenericClientConstructor(SERVICE, 'Test'))(
      `127.0.0.1:${proxy.ports['tcp/127.0.0.2:443']}`,
      grpc.credentials.createSsl(Buffer.from(proxy.ca)),
      { 'grpc.ssl_target_name_override': host, 'grpc.default_authority': host, 'grpc.enable_http_proxy': 0 },
    );
    const metadata = new grpc.Metadata();
    metadata.set('authorization', SURROGATE);

    const chat = client.chat(metadata);
    const large = '-'.repeat(500_000);
    for (const text of ['a TOKEN z', LONG.slice(0, 5), '', large, `${large}TOKEN`]) {
      chat.write(Buffer.from(text));
      expect(String(await once(chat, 'data'))).toBe(text.replace('TOKEN', FILLED));
    }
    chat.end();
    expect((await once(chat, 'status'))[0].code).toBe(grpc.status.OK);

    const error = await new Promise((resolve) => client.fail(Buffer.alloc(0), metadata, resolve));
    expect(error).toMatchObject({ code: grpc.status.UNAUTHENTICATED, details: `bad ${SURROGATE}` });
    client.close();
  });

  async function call(headers, body) {
    handler = (_, response) => response.writeHead(200, { 'content-type': 'application/grpc', ...headers }).end(body);
    const session = proxy.session('https://api.example.test');
    return requestOn(session, { ':path': '/', 'grpc-accept-encoding': 'identity,snappy,gzip' }).finally(() =>
      session.close(),
    );
  }

  test.each([
    ['gRPC', { 'content-type': 'application/grpc+proto', 'grpc-encoding': 'gzip' }],
    ['Connect', { 'content-type': 'application/connect+json', 'connect-content-encoding': 'gzip' }],
  ])('keeps a clean compressed message and rewrites the next, in %s', async (_, headers) => {
    const clean = grpcMessage(zlib.gzipSync('clean '.repeat(99), { level: 9 }), 1);
    const { body } = await call(headers, Buffer.concat([clean, grpcMessage(zlib.gzipSync(LONG), 1)]));
    expect(body.subarray(0, clean.length)).toEqual(clean);
    const payload = body.subarray(clean.length + 5);
    expect(body.subarray(clean.length)).toEqual(grpcMessage(payload, 1));
    expect(String(zlib.gunzipSync(payload))).toBe(FILLED);
  });

  test('for the web is scrubbed under a content coding, trailers included', async () => {
    const messages = (text) => Buffer.concat([grpcMessage(text), grpcMessage(`grpc-message: ${text}`, 0x80)]);
    const headers = { 'content-type': 'application/grpc-web', 'content-encoding': 'gzip' };
    expect(zlib.gunzipSync((await call(headers, zlib.gzipSync(messages(LONG)))).body)).toEqual(messages(FILLED));
  });

  test('is not offered an unknown compression, and is refused if it comes', async () => {
    const reply = await call({ 'grpc-encoding': 'snappy' }, grpcMessage('?', 1));
    expect(origin.requests.at(-1).headers['grpc-accept-encoding']).toBe('identity,gzip');
    expect(reply.status).toBe(502);
  });

  test('is cut at a compressed message that no header announced', async () => {
    await call({}, grpcMessage(zlib.gzipSync(LONG), 1)).catch(() => {});
    await proxy.event((event) => /no header says how/.test(event.message));
  });
});
