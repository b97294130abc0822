// Only newer Nodes have zstd, so the proxy runs on both that are supported, and Node 24 makes and reads the test data.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { on, once } from 'node:events';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { nodePath } from '../../support/engines.ts';
import { startOrigin } from '../../support/origin.ts';
import { masked, route, rule, startProxy } from '../../support/proxy.ts';
import { REAL, SURROGATE } from '../../unit/scrub/relay.ts';

const API = 'https://api.example.test';
const proxies = {};
let origin, handler;

function zstd(method, input) {
  const options = '{ finishFlush: zlib.constants[process.argv[1]] }';
  const script = `process.stdout.write(zlib.${method}(fs.readFileSync(0), ${options}))`;
  const flush = method === 'zstdCompressSync' ? 'ZSTD_e_end' : 'ZSTD_e_flush';
  return execFileSync(nodePath(24), ['-e', script, flush], { input, maxBuffer: 1 << 26 });
}
const compress = (text) => zstd('zstdCompressSync', text);
const decompress = (bytes) => String(zstd('zstdDecompressSync', bytes));
const skippable = (text) => Buffer.concat([Buffer.of(0x50, 0x2a, 0x4d, 0x18, text.length, 0, 0, 0), Buffer.from(text)]);

function receive(node, ...frames) {
  const body = Buffer.concat(frames);
  handler = (_, response) =>
    response.writeHead(200, { 'content-encoding': 'zstd', 'content-length': body.length }).end(body);
  return proxies[node].request(API, { headers: { 'accept-encoding': 'zstd, gzip' } });
}
const offered = () => origin.requests.at(-1).headers['accept-encoding'];

beforeAll(async () => {
  origin = await startOrigin((request, response) => handler(request, response));
  for (const node of [20, 24]) {
    vi.stubEnv('PROXY_NODE', process.version.startsWith(`v${node}.`) ? undefined : nodePath(node));
    proxies[node] = await startProxy({
      rules: [rule('api.example.test')],
      connectTo: [route(undefined, origin)],
      credentials: [masked('TOKEN', REAL, SURROGATE, ['api.example.test'])],
    });
  }
  vi.unstubAllEnvs();
});
afterAll(async () => {
  for (const proxy of Object.values(proxies)) expect(await proxy.stop()).toBe(0);
  origin.close();
});

test('on Node 20 it is not offered, and is refused if it comes', async () => {
  expect((await receive(20, compress(REAL))).status).toBe(502);
  expect(offered()).toBe('gzip');
});

test('a clean body of several frames keeps its bytes', async () => {
  const frames = [compress(randomBytes(300_000)), skippable('note'), compress('more')];
  expect((await receive(24, ...frames)).body.equals(Buffer.concat(frames))).toBe(true);
  expect(offered()).toBe('zstd, gzip');
});

test.each([
  ['one frame', () => [compress(REAL.repeat(9000))], SURROGATE.repeat(9000)],
  ['two frames', () => [compress(REAL.slice(0, 20)), compress(`${REAL.slice(20)}.`)], `${SURROGATE}.`],
  [
    'a frame after a skippable one',
    () => [compress('a '), skippable('b'), compress(REAL.repeat(2))],
    `a ${SURROGATE.repeat(2)}`,
  ],
  ['a skippable frame', () => [skippable(REAL), compress('hello')], 'hello'],
])('a secret in %s does not pass', async (_, frames, text) => {
  const { body } = await receive(24, ...frames());
  expect(body.includes(REAL)).toBe(false);
  expect(decompress(body)).toBe(text);
});

test('a body that stops inside a block is refused', async () => {
  const frame = compress(`${REAL} `);
  expect((await receive(24, frame.subarray(0, -5))).status).toBe(502);
});

test('an event arrives before the next is sent', async () => {
  handler = (_, response) =>
    response
      .writeHead(200, { 'content-encoding': 'zstd', 'content-type': 'text/event-stream' })
      .write(compress(`data: ${REAL}\n\n`));
  const [response] = await once(proxies[24].open(API).end(), 'response');
  const chunks = [];
  for await (const [chunk] of on(response, 'data')) {
    chunks.push(chunk);
    if (decompress(Buffer.concat(chunks)) !== '') break;
  }
  expect(decompress(Buffer.concat(chunks))).toBe(`data: ${SURROGATE}\n\n`);
  response.destroy();
});
