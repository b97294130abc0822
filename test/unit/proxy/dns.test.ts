import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { connect } from 'node:net';
import { decode, streamEncode } from 'dns-packet';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startProxy } from '../../support/proxy.ts';

let proxy;
const resolver = new Resolver({ tries: 1, timeout: 20_000 });

beforeAll(async () => {
  proxy = await startProxy({ services: [{ name: 'db', port: 5432, to: { host: '127.0.0.1', port: 1 } }] });
  resolver.setServers([`127.0.0.1:${proxy.ports['udp/127.0.0.1:53']}`]);
});
afterAll(async () => expect(await proxy.stop()).toBe(0));

test('any name leads to the proxy, and the query is logged', async () => {
  expect(await resolver.resolve4('unlisted.example.test')).toEqual(['127.0.0.2']);
  expect(await proxy.event({ type: 'dns' })).toEqual({
    type: 'dns',
    recordType: 'A',
    name: 'unlisted.example.test',
    answer: '127.0.0.2',
  });
});

test("a service's name leads to localhost", async () => {
  expect(await resolver.resolve4('DB')).toEqual(['127.0.0.1']);
});

test.each(['AAAA', 'TXT', 'MX'])('%s gets an empty success', async (type) => {
  await expect(resolver.resolve('a.example.test', type)).rejects.toMatchObject({ code: 'ENODATA' });
});

test('over TCP, a query may come in pieces, and hostile bytes in its name are spelt out in the log', async () => {
  const query = streamEncode({ type: 'query', id: 7, questions: [{ type: 'A', name: 'a\n::error::\x1b.test' }] });
  const socket = connect(proxy.ports['tcp/127.0.0.1:53'], '127.0.0.1');
  socket.write(query.subarray(0, 1), () => socket.write(query.subarray(1)));
  const [reply] = await once(socket, 'data');
  socket.destroy();
  expect(decode(reply.subarray(2))).toMatchObject({ id: 7, rcode: 'NOERROR', answers: [{ data: '127.0.0.2' }] });
  expect((await proxy.event((event) => event.name?.includes('::error'))).name).toBe('a\\x0a::error::\\x1b.test');
});
