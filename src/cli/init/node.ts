import { CofferdamError } from '../../errors.ts';
import { npmRegistryAccess } from './npm-registry.ts';
import { firstMatch, type Project, type Toolchain } from './project.ts';

interface Manifest {
  scripts?: Record<string, unknown>;
  packageManager?: unknown;
  engines?: { node?: unknown };
}

interface PackageManager {
  name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  program: string;
  install: string;
}

const DEFAULT_NODE = 24;

async function readManifest(project: Project): Promise<Manifest> {
  try {
    return JSON.parse(await project.read('package.json')) ?? {};
  } catch {
    throw new CofferdamError('package.json is not valid JSON.', 'Mend it, and run cofferdam init again.');
  }
}

/** npx fetches the others through the allowlist and with the project's .npmrc, which a Dockerfile could not. */
async function packageManager(project: Project, manifest: Manifest): Promise<PackageManager> {
  const [, declared, version] = /^(pnpm|yarn|bun)@(\d+\.\d+\.\d+)/.exec(String(manifest.packageManager)) ?? [];
  const uses = (name: string, ...lockfiles: string[]): boolean =>
    declared ? declared === name : lockfiles.some(project.has);
  const frozen = (flag: string, ...lockfiles: string[]): string =>
    lockfiles.some(project.has) ? `install ${flag}` : 'install';

  if (uses('pnpm', 'pnpm-lock.yaml')) {
    const format = await firstMatch(project, ['pnpm-lock.yaml'], /^lockfileVersion: '?(\d+)/m);
    const major = { '5': '7', '6': '8' }[format ?? ''] ?? '10';
    return {
      name: 'pnpm',
      program: `npx --yes pnpm@${version ?? major}`,
      install: frozen('--frozen-lockfile', 'pnpm-lock.yaml'),
    };
  }
  if (uses('bun', 'bun.lock', 'bun.lockb')) {
    return {
      name: 'bun',
      program: `npx --yes bun@${version ?? '1'}`,
      install: frozen('--frozen-lockfile', 'bun.lock', 'bun.lockb'),
    };
  }
  if (uses('yarn', 'yarn.lock')) {
    const modern = version ? !version.startsWith('1.') : (await project.read('yarn.lock')).includes('__metadata:');
    return modern
      ? {
          name: 'yarn',
          program: `npx --yes --package @yarnpkg/cli-dist@${version ?? '4'} yarn`,
          install: frozen('--immutable', 'yarn.lock'),
        }
      : {
          name: 'yarn',
          program: `npx --yes yarn@${version ?? '1'}`,
          install: frozen('--frozen-lockfile', 'yarn.lock'),
        };
  }
  return {
    name: 'npm',
    program: 'npm',
    install: ['package-lock.json', 'npm-shrinkwrap.json'].some(project.has) ? 'ci' : 'install',
  };
}

async function nodeVersion(project: Project, manifest: Manifest): Promise<string> {
  const pinned = await firstMatch(project, ['.nvmrc', '.node-version'], /^v?(\d+(?:\.\d+){0,2})\s*$/m);
  const range = String(manifest.engines?.node);
  const newest = Math.max(...(range.match(/(?<![\d.<])\d+/g) ?? []).map(Number));
  const isOpen = range.includes('>') && !range.includes('<');
  return pinned ?? String(newest > DEFAULT_NODE || (newest > 0 && !isOpen) ? newest : DEFAULT_NODE);
}

export async function detectNode(project: Project): Promise<Toolchain | undefined> {
  if (!project.has('package.json')) return undefined;
  const manifest = await readManifest(project);
  const { name, program, install } = await packageManager(project, manifest);
  const { registry, isInNpmrc, ...access } = await npmRegistryAccess(project, install === 'ci');
  // `npm init` writes a test script that only fails.
  const scripts = ['build', 'test'].filter(
    (script) => !String(manifest.scripts?.[script] ?? 'no test specified').includes('no test specified'),
  );
  return {
    name: 'node',
    image: `docker.io/library/node:${await nodeVersion(project, manifest)}`,
    commands: [
      install,
      ...scripts.map((script) => (name === 'npm' && script === 'test' ? script : `run ${script}`)),
    ].map((words) => `${program} ${words}`),
    env: {
      // An audit is a POST, which the read-only rules would block.
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
      ...(registry && !isInNpmrc && { npm_config_registry: registry }),
      ...(registry && name === 'yarn' && yarnSettings(program, registry)),
    },
    ...access,
  };
}

/** Yarn has a default registry of its own, and from version 2 on reads none of npm's settings. */
function yarnSettings(program: string, registry: string): Record<string, string> {
  return program.includes('cli-dist')
    ? { YARN_NPM_REGISTRY_SERVER: registry.slice(0, -1) }
    : { YARN_REGISTRY: registry };
}
