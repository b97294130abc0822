// Node projects on a private registry, which also serves the real package managers.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clientPackages } from '../../../scripts/host/clients.ts';
import { npmTarball, tarball } from './archives.ts';

export const NPM_TOKEN = 'npm_CanaryOfTheInitialisedProject0123456';

const REGISTRY = 'npm.example.test/feed/';

function published(manifest, archive) {
  const { name, version } = manifest;
  const url = `${REGISTRY}${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
  const shasum = createHash('sha1').update(archive).digest('hex');
  const versions = { [version]: { ...manifest, dist: { tarball: `https://${url}`, shasum } } };
  return {
    [REGISTRY + name]: JSON.stringify({ name, versions, 'dist-tags': { latest: version } }),
    [url]: archive,
  };
}

async function republished(name) {
  const folder = join(await clientPackages(), name);
  return published(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), npmTarball(folder));
}

/** `fields` go into its package.json. `tools` are the real packages that it needs. */
export async function nodeProject(fields = {}, tools = []) {
  const greeting = { name: '@acme/greeting', version: '1.0.0' };
  const archive = tarball({
    'package/package.json': JSON.stringify(greeting),
    'package/index.js': 'module.exports = "it works"',
  });
  return {
    authorization: `Bearer ${NPM_TOKEN}`,
    files: {
      '.npmrc': `registry=https://${REGISTRY}\n//${REGISTRY}:_authToken=\${NPM_TOKEN}\n`,
      'package.json': JSON.stringify({
        dependencies: { [greeting.name]: '1' },
        scripts: { test: `node -p "require('${greeting.name}')"` },
        ...fields,
      }),
    },
    served: Object.assign(published(greeting, archive), ...(await Promise.all(tools.map(republished)))),
    says: 'it works',
  };
}

export const pnpmProject = () =>
  nodeProject({ devEngines: { packageManager: { name: 'pnpm', version: '^10' } } }, ['pnpm']);

export const yarnProject = () => nodeProject({ packageManager: 'yarn@1.22.22' }, ['yarn']);

export const bunProject = () =>
  nodeProject({ packageManager: 'bun@1.4.4' }, ['bun', `@oven/bun-linux-${process.arch.replace('arm', 'aarch')}`]);
