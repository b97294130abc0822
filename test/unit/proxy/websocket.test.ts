import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import WebSocket, { WebSocketServer } from 'ws';
import { echo, startOrigin } from '../../support/origin.ts';
import { masked, route, rule, startProxy } from '../../support/proxy.ts';

let origin, plain, proxy;
/** What upstream was sent after a handshake that it got wrong or turned down. */
let afterHandshake: Promise<string>;
const upgrades = [];
const WRONG_REPLIES = {
  '/ok/no-proof': 'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n',
  '/ok/other': 'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n\r\n',
  '/ok/declined': 'HTTP/1.1 401 Unauthorized\r\nContent-Length: 2\r\n\r\nno',
};

beforeAll(async () => {
  [origin, plain] = [await startOrigin(echo), await startOrigin(echo, { protocol: 'http' })];
  const sockets = new WebSocketServer({ noServer: true, perMessageDeflate: true });
  for (const { server } of [origin, plain]) {
    server.on('upgrade', (request, socket, head) => {
      upgrades.push(request);
      if (request.url in WRONG_REPLIES) {
        let seen = `${head}`;
        socket.on('data', (chunk) => (seen += chunk)).write(WRONG_REPLIES[request.url]);
        afterHandshake = new Promise((resolve) => socket.on('end', resolve).on('error', resolve)).then(() => seen);
        return;
      }
      sockets.handleUpgrade(request, socket, head, (peer) =>
        peer.on('message', (data) => peer.send(data)).send('hello'),
      );
    });
  }
  proxy = await startProxy({
    rules: [rule('*.example.test', '/ok*')],
    connectTo: [route(undefined, plain, 80), route(undefined, origin)],
    credentials: [masked('TOKEN', 'real-0123456789', 'fake-ABCDEFGHIJ', ['api.example.test'])],
  });
});
afterAll(async () => {
  expect(await proxy.stop()).toBe(0);
  origin.close();
  plain.close();
});

const dial = (url) =>
  new WebSocket(url, { createConnection: () => proxy.connect(url), headers: { authorization: 'fake-ABCDEFGHIJ' } });

test.each([
  ['wss://api.example.test/ok/1', 'real-0123456789'],
  ['wss://other.example.test/ok/2', 'fake-ABCDEFGHIJ'],
  ['ws://api.example.test/ok/3', 'fake-ABCDEFGHIJ'],
])('%s carries messages both ways and closes cleanly', async (url, authorization) => {
  const client = dial(url);
  expect(`${(await once(client, 'message'))[0]}`).toBe('hello');
  const large = Buffer.alloc(8 << 20, 'xyz');
  client.send(large, { compress: false });
  expect((await once(client, 'message'))[0].equals(large)).toBe(true);
  client.close(4000);
  expect((await once(client, 'close'))[0]).toBe(4000);
  expect(upgrades.at(-1).headers.authorization).toBe(authorization);
  expect(await proxy.event({ target: new URL(url).pathname })).toMatchObject({ verdict: 'allowed', status: 101 });
});

test('one that no rule allows is refused', async () => {
  const before = upgrades.length;
  expect((await once(dial('wss://api.example.test/no'), 'error'))[0].message).toContain('403');
  expect(upgrades).toHaveLength(before);
});

test.each([
  ['/ok/no-proof', 502],
  ['/ok/other', 502],
  ['/ok/declined', 401],
])('no byte is relayed after the reply to %s', async (path, status) => {
  const handshake = `GET ${path} HTTP/1.1\r\nHost: api.example.test\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n`;
  const reply = await proxy.raw(
    'https://api.example.test',
    `${handshake}GET /no HTTP/1.1\r\nHost: api.example.test\r\n\r\n`,
  );
  expect(reply.match(/HTTP\/1.1 \d+/g)).toEqual([`HTTP/1.1 ${status}`]);
  expect(await afterHandshake).toBe('');
});
