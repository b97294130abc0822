import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { testCertificates } from '../support/certificates.ts';
import { guarded, holdsToken, sandbox, serve } from './support.ts';

/** A CommonJS program with the project's libraries that it requires, as one file. */
async function bundled(contents) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'node',
    write: false,
  });
  return outputFiles[0].text;
}

/** Messages are plain bytes, so that no client needs generated code. */
async function startGrpc() {
  const method = (name, streams) => ({
    path: `/test.Loud/${name}`,
    requestStream: streams,
    responseStream: streams,
    requestDeserialize: String,
    responseSerialize: Buffer.from,
  });
  const allowed = (call) => holdsToken(call.metadata.get('authorization')[0]);
  const refusal = { code: grpc.status.UNAUTHENTICATED, details: 'no token' };
  const server = new grpc.Server();
  server.addService(
    { say: method('Say', false), talk: method('Talk', true) },
    {
      say: (call, answer) => (allowed(call) ? answer(null, call.request.toUpperCase()) : answer(refusal)),
      talk(call) {
        if (!allowed(call)) return call.emit('error', refusal);
        call.on('data', (text) => call.write(text.toUpperCase()));
        call.on('end', () => call.end(grpc.Metadata.fromHttp2Headers({ farewell: 'bye' })));
      },
    },
  );
  const { key, cert } = testCertificates();
  const tls = grpc.ServerCredentials.createSsl(null, [
    { private_key: Buffer.from(key), cert_chain: Buffer.from(cert) },
  ]);
  onTestFinished(() => server.forceShutdown());
  return { port: await promisify(server.bindAsync).call(server, '127.0.0.1:0', tls) };
}

// Both clients send their second message only once the first is answered, which no buffering proxy survives.
const GRPC_JS = `
  const grpc = require('@grpc/grpc-js');
  const client = new grpc.Client('grpc.example.test:443', grpc.credentials.createSsl());
  const token = new grpc.Metadata();
  token.set('authorization', 'Bearer ' + process.env.TOKEN);
  const say = (metadata) => new Promise((resolve) =>
    client.makeUnaryRequest('/test.Loud/Say', Buffer.from, String, 'hi', metadata, (error, text) => resolve(error?.details ?? text)));
  (async () => {
    console.log(await say(token));
    console.log(await say(new grpc.Metadata()));
    const call = client.makeBidiStreamRequest('/test.Loud/Talk', Buffer.from, String, token);
    const status = new Promise((resolve) => call.on('status', resolve));
    call.write('one');
    for await (const text of call) {
      console.log(text);
      text === 'ONE' ? call.write('two') : call.end();
    }
    console.log((await status).metadata.get('farewell')[0]);
    client.close();
  })();`;

const GRPC_PYTHON = `
import grpc, os, queue
channel = grpc.secure_channel("grpc.example.test:443", grpc.ssl_channel_credentials())
token = [("authorization", "Bearer " + os.environ["TOKEN"])]
say = channel.unary_unary("/test.Loud/Say")
print(say(b"hi", metadata=token).decode())
print(say.future(b"hi").exception().details())
outbox = queue.Queue()
outbox.put(b"one")
call = channel.stream_stream("/test.Loud/Talk")(iter(outbox.get, None), metadata=token)
for text in call:
    print(text.decode())
    outbox.put(b"two" if text == b"ONE" else None)
print(dict(call.trailing_metadata())["farewell"])
`;

test.each([
  ['@grpc/grpc-js', 'node', () => bundled(GRPC_JS)],
  ["Python's grpcio", 'python3', () => GRPC_PYTHON],
])('%s: unary, a failure, two-way streaming and trailers', async (_name, runtime, source) => {
  const hosts = { 'grpc.example.test': await startGrpc() };
  const { stdout } = await sandbox(`${runtime} client`, { hosts, files: { client: await source() } });
  expect(stdout).toBe('HI\nno token\nONE\nTWO\nbye\n');
});

test("WebSocket: the ws package, and Node's, Bun's and Deno's own clients", async () => {
  const origin = await serve(() => {}, { protocol: 'https' });
  const verifyClient = ({ req }) => holdsToken(req.headers.authorization);
  new WebSocketServer({ server: origin.server, verifyClient, perMessageDeflate: true }).on('connection', (socket) => {
    socket.on('message', (text) => (`${text}` === 'bye' ? socket.close(4000) : socket.send(`${text}`.toUpperCase())));
  });
  const client = `
    const socket = new WebSocket('wss://chat.example.test/', { headers: { authorization: 'Bearer ' + process.env.TOKEN } });
    socket.onopen = () => socket.send('hi');
    socket.onmessage = ({ data }) => { console.log(data); socket.send('bye'); };
    socket.onclose = ({ code }) => console.log('closed ' + code);`;
  const { stdout } = await sandbox('node ws.cjs; node own.mjs; bun own.mjs; deno run -A own.mjs', {
    hosts: { 'chat.example.test': origin },
    files: { 'own.mjs': client, 'ws.cjs': await bundled(`const WebSocket = require('ws');${client}`) },
  });
  expect(stdout).toBe('HI\nclosed 4000\n'.repeat(4));
});

test('curl gets each server-sent event before the next is sent', async () => {
  let stream = { end() {} };
  const events = await serve(
    guarded((request, response) => {
      if (request.url === '/next') {
        stream.end('data: two\n');
        return response.end();
      }
      stream = response.writeHead(200, { 'content-type': 'text/event-stream' });
      stream.write('data: one\n');
    }),
  );
  const { stdout } = await sandbox(
    `get() { curl -fsSN -H "Authorization: Bearer $TOKEN" https://events.example.test/$1; }
     get stream | { read -r first; echo "$first"; get next; cat; }`,
    { hosts: { 'events.example.test': events } },
  );
  expect(stdout).toBe('data: one\ndata: two\n');
});
