import { once } from 'node:events';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { testCertificates } from '../../support/certificates.ts';
import { masked, route, rule, startProxy } from '../../support/proxy.ts';

const same = (bytes) => Buffer.from(bytes);
const method = (name, requestStream, responseStream) => ({
  path: `/test.Echo/${name}`,
  requestStream,
  responseStream,
  requestSerialize: same,
  requestDeserialize: String,
  responseSerialize: same,
  responseDeserialize: String,
});
const service = {
  one: method('One', false, false),
  many: method('Many', true, true),
  hidden: method('Hidden', false, false),
};
let server, proxy, client, cancelled;

beforeAll(async () => {
  const { cert, key } = testCertificates();
  server = new grpc.Server();
  server.addService(service, {
    one: (call, done) =>
      call.request === 'fail'
        ? done({ code: grpc.status.NOT_FOUND, details: 'no such thing' })
        : done(null, `${call.request} ${call.metadata.get('authorization')[0] === 'real-0123456789'}`),
    many: (call) => {
      cancelled = once(call, 'cancelled');
      call.on('data', (message) => call.write(message.toUpperCase())).on('end', () => call.end());
    },
    hidden: (_call, done) => done(null, 'reached'),
  });
  const credentials = grpc.ServerCredentials.createSsl(null, [{ private_key: same(key), cert_chain: same(cert) }]);
  const port = await promisify(server.bindAsync.bind(server))('127.0.0.1:0', credentials);
  proxy = await startProxy({
    rules: [rule('rpc.example.test', '/test.Echo/One'), rule('rpc.example.test', '/test.Echo/Many')],
    connectTo: [route(undefined, { port })],
    credentials: [masked('TOKEN', 'real-0123456789', 'fake-ABCDEFGHIJ', ['rpc.example.test'])],
  });
  const Client = grpc.makeGenericClientConstructor(service, 'Echo');
  client = new Client(`127.0.0.1:${proxy.ports['tcp/127.0.0.2:443']}`, grpc.credentials.createSsl(same(proxy.ca)), {
    'grpc.ssl_target_name_override': 'rpc.example.test',
    'grpc.default_authority': 'rpc.example.test',
    'grpc.enable_http_proxy': 0,
  });
});
afterAll(async () => {
  client.close();
  expect(await proxy.stop()).toBe(0);
  server.forceShutdown();
});

const call = (name, message) =>
  promisify(client[name].bind(client))(message, grpc.Metadata.fromHttp2Headers({ authorization: 'fake-ABCDEFGHIJ' }));

test('a unary call carries the credential', async () => {
  expect(await call('one', 'authorised:')).toBe('authorised: true');
});

test("an error's status arrives", async () => {
  await expect(call('one', 'fail')).rejects.toMatchObject({ code: grpc.status.NOT_FOUND, details: 'no such thing' });
});

test('a method that no rule allows is denied', async () => {
  await expect(call('hidden', '')).rejects.toMatchObject({ code: grpc.status.PERMISSION_DENIED });
});

test('a two-way stream answers each message before the next is sent', async () => {
  const stream = client.many();
  for (const message of ['a', 'b']) {
    stream.write(message);
    expect((await once(stream, 'data'))[0]).toBe(message.toUpperCase());
  }
  stream.end();
  expect((await once(stream, 'status'))[0].code).toBe(grpc.status.OK);
});

test('cancelling reaches the server', async () => {
  const stream = client.many().on('error', () => {});
  stream.write('a');
  await once(stream, 'data');
  stream.cancel();
  await expect(cancelled).resolves.toBeDefined();
});
