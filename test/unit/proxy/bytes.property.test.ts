// Whatever the container sends, the built proxy goes on serving, and sends upstream only what a rule allows.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect } from 'node:net';
import { encode } from 'dns-packet';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { echo, startOrigin } from '../../support/origin.ts';
import { check } from '../../support/property.ts';
import { masked, route, rule, startProxy } from '../../support/proxy.ts';

let origin, proxy;
beforeAll(async () => {
  origin = await startOrigin(echo, { protocol: 'both' });
  proxy = await startProxy({
    rules: [rule('example.test', '/ok')],
    connectTo: [route(undefined, origin)],
    credentials: [masked('TOKEN', 'real-0123456789', 'fake-ABCDEFGHIJ', ['example.test'])],
  });
});
afterAll(async () => {
  expect((await proxy.request('https://example.test/ok')).status).toBe(200);
  expect(await proxy.stop()).toBe(0);
  expect(origin.requests.filter(({ url }) => decodeURIComponent(url) !== '/ok')).toEqual([]);
  origin.close();
});

/** A few of `samples` in a row, with some bytes overwritten and perhaps cut short; or plain noise. */
const damaged = (samples, start = '') =>
  fc.oneof(
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 200 }).map(Buffer.from) },
    {
      weight: 5,
      arbitrary: fc
        .tuple(
          fc.array(fc.constantFrom(...samples), { minLength: 1, maxLength: 4 }),
          fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
          fc.nat(900),
        )
        .map(([parts, edits, length]) => {
          const bytes = Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
          for (const [position, value] of edits) bytes[position % bytes.length] = value;
          return Buffer.concat([Buffer.from(start, 'latin1'), bytes.subarray(0, length)]);
        }),
    },
  );

/** Sends the bytes and leaves: at once, or when the first answer comes or has had a moment to. */
async function deliver(socket, bytes, patient) {
  socket.on('error', () => {});
  await new Promise((resolve) => socket.write(bytes, resolve));
  if (patient) await once(socket, 'data', { signal: AbortSignal.timeout(20) }).catch(() => {});
  socket.destroy();
  expect(proxy.events.at(-1).type).not.toBe('fatal');
}

const QUERY = encode({
  type: 'query',
  id: 1,
  questions: [{ type: 'A', name: 'a.example.test' }],
  additionals: [{ type: 'OPT', name: '.' }],
});

test('no DNS packet stops it', async () => {
  const client = createSocket('udp4');
  const send = (bytes) => client.send(bytes, proxy.ports['udp/127.0.0.1:53'], '127.0.0.1');
  await check(
    fc.asyncProperty(damaged([QUERY]), async (packet) => {
      send(packet);
      send(QUERY);
      await once(client, 'message');
      await deliver(
        connect(proxy.ports['tcp/127.0.0.1:53'], '127.0.0.1'),
        Buffer.concat([Buffer.of(0, packet.length), packet]),
        false,
      );
    }),
  );
  client.close();
});

const head = (line, ...lines) => [line, 'Host: example.test', ...lines, '\r\n'].join('\r\n');
const HTTP1 = [
  head('GET /ok HTTP/1.1', 'Authorization: fake-ABCDEFGHIJ'),
  head('HEAD /no HTTP/1.0', '__proto__: x', 'constructor: x'),
  `${head('POST /ok HTTP/1.1', 'Content-Length: 2', 'Expect: 100-continue')}hi`,
  `${head('PUT /ok HTTP/1.1', 'Transfer-Encoding: chunked', 'Trailer: a')}2\r\nhi\r\n0\r\na: b\r\n\r\n`,
  head('GET /ok HTTP/1.1', 'Connection: upgrade', 'Upgrade: websocket', 'Sec-WebSocket-Key: x'),
  head('GET /ok HTTP/1.1', 'Connection: upgrade', 'Upgrade: h2c'),
  head('CONNECT example.test:443 HTTP/1.1'),
];

const frame = (type, flags, stream, payload) =>
  String.fromCharCode(0, 0, payload.length, type, flags, 0, 0, 0, stream) + payload;
const fields = (method) => `${method}\x87\x04\x03/ok\x01\x0cexample.test`;
const PREFACE = `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${frame(4, 0, 0, '')}`;
const HTTP2 = [
  frame(1, 5, 1, fields('\x82')),
  frame(1, 4, 3, fields('\x83')),
  frame(1, 4, 3, fields('\x83')) + frame(0, 0, 3, 'hi') + frame(1, 5, 3, '\x00\x01a\x01b'),
  frame(0, 1, 3, 'hi'),
  frame(3, 0, 3, '\0\0\0\x08'),
  frame(3, 0, 1, '\0\0\0\0'),
  frame(7, 0, 0, '\0\0\0\0\0\0\0\x02'),
];

test.each([
  [
    'plain HTTP or a TLS handshake',
    'http',
    undefined,
    damaged([...HTTP1, PREFACE, '\x16\x03\x01\x00\x05\x01\x00\x00\x01\x03']),
  ],
  ['HTTP/1.1', 'https', ['http/1.1'], damaged(HTTP1)],
  ['HTTP/2', 'https', ['h2'], damaged(HTTP2, PREFACE)],
])('no stream of %s stops it', async (_name, scheme, ALPNProtocols, streams) => {
  await check(
    fc.asyncProperty(streams, fc.boolean(), (bytes, patient) =>
      deliver(proxy.connect(`${scheme}://example.test`, { ALPNProtocols }), bytes, patient),
    ),
    100,
  );
});
