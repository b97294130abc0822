// The package as npm delivers it, installed outside the checkout with no registry.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { testCertificates } from '../support/certificates.ts';
import { git, scratchFolder, scratchRepository } from '../support/cli.ts';
import { nodePath, podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

async function output(program, args, options) {
  return (await promisify(execFile)(program, args, options)).stdout.trim();
}

function npm(cwd, ...args) {
  return output('npm', [...args, '--offline', '--no-audit', '--cache', scratchFolder()], { cwd });
}

async function tarball() {
  const folder = scratchFolder();
  return join(folder, await npm(PROJECT, 'pack', '--silent', '--pack-destination', folder));
}

/** A repository of the working tree and the fresh bundles, as the next commit would be. */
async function gitUrl() {
  const folder = scratchFolder();
  const tracked = (await output('git', ['ls-files', '-z'], { cwd: PROJECT })).split('\0');
  for (const path of [...tracked, 'dist'].filter((name) => name && existsSync(join(PROJECT, name)))) {
    cpSync(join(PROJECT, path), join(folder, path), { recursive: true });
  }
  git(podman, folder, 'init', '--quiet');
  git(podman, folder, 'add', '--all');
  git(podman, folder, 'commit', '--quiet', '--message=Release');
  return `git+file://${folder}`;
}

test.each([
  ['an npm pack tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s, cofferdam run works on Node 20 and 24', async (_, source) => {
  const prefix = scratchFolder();
  await npm(prefix, 'install', '--global', '--prefix', prefix, await source());
  expect(existsSync(join(prefix, 'lib/node_modules/cofferdam/schemas/sandbox.schema.json'))).toBe(true);

  const origin = await startOrigin((request, response) => response.end(`served ${request.url}`));
  onTestFinished(origin.close);
  // No image is named, so the package's own Dockerfile is built.
  const cwd = scratchRepository(podman, {
    '.cofferdam/network-allowlist.yaml': 'domains: [example.test]',
    'ca.pem': testCertificates().ca,
  });
  const flags = ['--connect-to', `example.test:443:127.0.0.1:${origin.port}`, '--upstream-ca', 'ca.pem'];

  for (const major of [20, 24]) {
    const bin = scratchFolder();
    symlinkSync(nodePath(major), join(bin, 'node'));
    const options = {
      cwd,
      env: { ...podman.env, PATH: `${bin}:${prefix}/bin:${podman.env.PATH}`, TMPDIR: scratchFolder() },
    };
    expect(await output('node', ['--version'], options)).toMatch(major === 20 ? /^v20\.20\./ : /^v24\./);
    const command = ['curl', '--silent', `https://example.test/${major}`];
    expect(await output('cofferdam', ['run', ...flags, '--', ...command], options)).toBe(`served /${major}`);
  }
});
