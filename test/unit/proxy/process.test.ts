// The proxy as a process: the hand-over, and how it ends.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { startOrigin } from '../../support/origin.ts';
import { route, rule, startProxy } from '../../support/proxy.ts';

function bare() {
  const folder = mkdtempSync(join(tmpdir(), 'proxy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const child = spawn(process.execPath, ['dist/proxy.js'], { env: {} });
  return { child, socketPath: join(folder, 'gate.sock') };
}

test('the Unix socket takes one connection, and a gate that hands nothing over ends the proxy', async () => {
  const { child, socketPath } = bare();
  const settings = { socketPath, rules: [], credentials: [], services: [], upstream: { connectTo: [], extraCa: [] } };
  child.stdin.write(`${JSON.stringify({ type: 'start', settings })}\n`);
  await once(child.stdout, 'data');
  const rest = text(child.stdout);
  const gate = connect(socketPath);
  await once(gate, 'data');
  expect(existsSync(socketPath)).toBe(false);
  gate.end();
  expect((await once(child, 'exit'))[0]).toBe(1);
  expect(JSON.parse(await rest)).toEqual({ type: 'fatal', message: 'The gate did not hand over port 53.' });
});

test('settings that cannot be read are not quoted', async () => {
  const { child } = bare();
  child.stdin.write('{"secret": canary}\n');
  const output = (await Promise.all([text(child.stdout), text(child.stderr)])).join('');
  expect(output).toContain('fatal');
  expect(output).not.toContain('canary');
});

test('when the host goes, requests in flight are logged and nothing listens any more', async () => {
  const origin = await startOrigin(() => {});
  onTestFinished(origin.close);
  const proxy = await startProxy({ rules: [rule('a.example.test')], connectTo: [route(undefined, origin)] });
  proxy
    .open('https://a.example.test/slow')
    .on('error', () => {})
    .end();
  await once(origin.server, 'request');
  expect(await proxy.stop()).toBe(0);
  expect(proxy.events.at(-1)).toMatchObject({ target: '/slow', verdict: 'allowed', status: 0 });
  await expect(proxy.request('https://a.example.test/')).rejects.toThrow('ECONNREFUSED');
});
