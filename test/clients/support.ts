// Runs real clients in the real sandbox, against servers on loopback that demand a secret the client never sees.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { testCertificates } from '../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

/** The real secret. Inside the sandbox, $TOKEN holds its surrogate. */
export const TOKEN = 'ghp_Zq7Rw2Xk9Lm4Tb8Nc1Vy6Hd3Fs5Gj0PaUe2K';

/** Whether an Authorization header holds the real secret: bare, after a scheme, or as Basic's password. */
export function holdsToken(header = '') {
  const value = header.split(' ').at(-1);
  return header.startsWith('Basic ') ? atob(value).endsWith(`:${TOKEN}`) : value === TOKEN;
}

/** A server for this test alone. See `startOrigin`. */
export async function serve(handler, options = { protocol: 'both' }) {
  const origin = await startOrigin(handler, options);
  onTestFinished(origin.close);
  return origin;
}

/** Lets only requests with the real secret through to `handler`. */
export const guarded = (handler) => (request, response) => {
  if (holdsToken(request.headers.authorization)) return handler(request, response);
  request.resume();
  response.writeHead(401, { 'www-authenticate': 'Basic realm="test"' }).end();
};

export const greeting = guarded((_request, response) => response.end('hello\n'));

/** Serves the files in `folder`. */
export const filesIn = (folder) => async (request, response) => {
  const path = decodeURIComponent(new URL(request.url, 'https://unused').pathname).replace(/\/$/, '/index.html');
  const content = await readFile(join(folder, path)).catch(() => undefined);
  const type = path.endsWith('.html') ? 'text/html' : 'application/octet-stream';
  response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content);
};

/** A folder with `files`, after `script` has run in it with the image's tools. For making packages to serve. */
export async function craft(files, script) {
  const folder = scratchFolder(podman, files);
  const flags = ['--rm', '--network=none', `--volume=${folder}:/craft`, '--workdir=/craft'];
  await podman.cli(['run', ...podman.bareFlags, ...flags, CLIENTS_IMAGE, 'bash', '-euc', script]);
  return folder;
}

/**
 * Runs `script` with bash in the sandbox and demands that it succeeds. `hosts` maps each allowed name, or name:port,
 * to its server. Gives the run, with its `networkLog`.
 */
export async function sandbox(script, { hosts = {}, files = {}, config = {}, flags = [], token = TOKEN } = {}) {
  const names = Object.keys(hosts);
  const secret = `masked_secrets: { TOKEN: { value: !env TOKEN, scopes: ["*.example.test"], headers: [Authorization] } }`;
  const cwd = scratchRepository(podman, {
    ...files,
    '.cofferdam/sandbox.yaml': `${stringify({ image: CLIENTS_IMAGE, ...config })}${secret}\n`,
    '.cofferdam/network-allowlist.yaml': stringify({ domains: names }),
  });
  const outside = scratchFolder(podman, { 'ca.pem': testCertificates().ca });
  const routes = names.map((name) => `${name.includes(':') ? name : `${name}:`}:127.0.0.1:${hosts[name].port}`);
  const run = await runBundle(
    [
      'run',
      ...routes.map((route) => `--connect-to=${route}`),
      `--upstream-ca=${outside}/ca.pem`,
      `--network-log=${outside}/network.log`,
      ...flags,
      ...['--', 'bash', '-euo', 'pipefail', '-c', `echo "$TOKEN" >&2\n${script}`],
    ],
    { cwd, env: { TOKEN: token } },
  );
  const networkLog = await readFile(`${outside}/network.log`, 'utf8').catch(() => '');
  expect(run.code, `${run.output}\n${networkLog}`).toBe(0);
  expect(run.output + networkLog).not.toContain(token);
  return { ...run, networkLog };
}
