import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { VERDACCIO } from '../../scripts/host/clients.ts';
import { scratchFolder } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';
import { greeting, sandbox, serve } from './support.ts';

const NPMRC = `registry=https://npm.example.test/
//npm.example.test/:_authToken=\${TOKEN}
always-auth=true
audit=false
update-notifier=false
`;

/** Verdaccio with no uplink, behind TLS, and the token of its one user. */
async function startRegistry() {
  const folder = scratchFolder(podman, {
    'config.yaml': JSON.stringify({
      storage: './storage',
      auth: { htpasswd: { file: './htpasswd' } },
      packages: { '**': { access: '$authenticated', publish: '$authenticated' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'error' },
    }),
  });
  const socketPath = join(folder, 'registry.sock');
  const child = spawn(process.execPath, [VERDACCIO, '--config=config.yaml', `--listen=unix:${socketPath}`], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  await Promise.race([
    once(child, 'message'),
    once(child, 'exit').then(() => Promise.reject(new Error('Verdaccio exited'))),
  ]);

  const ask = (options) => http.request({ socketPath, ...options });
  const origin = await startOrigin((request, response) => {
    const headers = { ...request.headers, 'x-forwarded-proto': 'https' };
    request.pipe(ask({ method: request.method, path: request.url, headers })).on('response', (reply) => {
      reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    });
  });
  const signUp = ask({
    method: 'PUT',
    path: '/-/user/org.couchdb.user:ci',
    headers: { 'content-type': 'application/json' },
  });
  const [reply] = await once(signUp.end('{"name":"ci","password":"not-a-secret"}'), 'response');
  const { token } = JSON.parse(Buffer.concat(await reply.toArray()));
  const close = () => {
    origin.close();
    child.kill();
  };
  return { ...origin, token, close };
}

describe('a private scoped package from verdaccio', () => {
  let registry = { close() {} };
  const inProject = (script, files) =>
    sandbox(script, {
      hosts: { 'npm.example.test': registry },
      token: registry.token,
      files: { '.npmrc': NPMRC, ...files },
    });

  beforeAll(async () => {
    registry = await startRegistry();
    await inProject('npm publish', {
      'package.json': '{ "name": "@acme/answer", "version": "1.0.0", "files": ["index.js"] }',
      'index.js': 'module.exports = 42;',
    });
  });
  afterAll(() => registry.close());

  const project = {
    'package.json': '{ "private": true, "dependencies": { "@acme/answer": "1.0.0" } }',
    'main.mjs': "import answer from '@acme/answer'; console.log(String(answer));",
  };

  test.each([
    ['npm', 'npm install', 'node'],
    // pnpm expands variables only in the user's own .npmrc.
    ['pnpm', 'mv .npmrc ~ && pnpm install', 'node'],
    ['Yarn', 'yarn install --disable-self-update-check', 'node'],
    ['Bun', 'bun install', 'bun'],
    ['Deno', 'deno install --minimum-dependency-age=0', 'deno run'],
  ])('%s installs it', async (_name, install, runtime) => {
    const before = registry.requests.length;
    const { stdout } = await inProject(`${install} >&2; ${runtime} main.mjs`, project);
    expect(stdout).toBe('42\n');
    expect(registry.requests.slice(before).map(({ url }) => url)).toContainEqual(expect.stringMatching(/\.tgz$/));
  });

  test('the %2f in its name arrives unchanged, and the registry refuses a client with no token', async () => {
    const before = registry.requests.length;
    const script = 'npm view @acme/answer version; sed -i /_authToken/d .npmrc; npm view @acme/answer 2>&1 || true';
    const { stdout } = await inProject(script, {});
    expect(stdout).toMatch(/^1\.0\.0\n.*E401/s);
    expect(registry.requests[before].url).toBe('/@acme%2fanswer');
  });
});

test('fetch works in Node, Bun and Deno', async () => {
  const files = {
    'fetch.mjs': `const headers = { authorization: 'Bearer ' + process.env.TOKEN };
      console.log((await (await fetch('https://api.example.test/', { headers })).text()).trim());`,
  };
  const hosts = { 'api.example.test': await serve(greeting) };
  const { stdout } = await sandbox('node fetch.mjs; bun fetch.mjs; deno run -A fetch.mjs', { hosts, files });
  expect(stdout).toBe('hello\n'.repeat(3));
});
