// The images that the tests and the demo start from. A changed recipe needs a new tag, and a new name for its tar.
import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Engine } from './engines.ts';
import { CACHE, cached, exec, say, withLock } from './machine.ts';
import { aptInstall, aptSettings, aptSources } from './packages.ts';

export const IMAGES = {
  /** Debian as root, with bash, git, curl, wget, openssl, python3, ps and apt. */
  base: 'localhost/cofferdam-dev/base:1',
  /** The same as the user `builder`, whose id is 1234. */
  nonRoot: 'localhost/cofferdam-dev/non-root:1',
  /** One static busybox: no libc, bash or git. */
  busybox: 'localhost/cofferdam-dev/busybox:1',
} as const;

export type ImageName = keyof typeof IMAGES;

/** A public image with the packages below. Set COFFERDAM_DEV_PULL to another, or to nothing to ask no registry. */
const PUBLIC_BASE = process.env.COFFERDAM_DEV_PULL ?? 'docker.io/library/buildpack-deps:bookworm-scm';
const BASE_PACKAGES = ['ca-certificates', 'curl', 'git', 'netbase', 'openssl', 'procps', 'python3', 'wget'];
const PULL_TIMEOUT_MS = 300_000;
const DEFAULT_DOCKERFILE = new URL('../../container/Dockerfile', import.meta.url);

async function pullBase(engine: Engine, tar: string): Promise<boolean> {
  if (!PUBLIC_BASE) return false;
  say(`Pulling ${PUBLIC_BASE}`);
  if ((await engine.tryCli(['pull', PUBLIC_BASE], { timeout: PULL_TIMEOUT_MS })).code !== 0) return false;
  const container = (await engine.cli(['create', PUBLIC_BASE, 'true'])).trim();
  try {
    await exec('sh', ['-c', '"$0" export "$1" >"$2"', engine.command, container, tar], { env: engine.env });
  } finally {
    await engine.cli(['rm', container]);
  }
  return true;
}

async function bootstrapBase(tar: string): Promise<void> {
  await aptInstall('mmdebstrap');
  const { suite, lines } = await aptSources();
  say(`No registry gave a base image. Making one from this machine's ${suite} packages: ${BASE_PACKAGES.join(', ')}`);
  await exec('mmdebstrap', [
    '--variant=apt',
    '--format=tar',
    `--include=${BASE_PACKAGES.join(',')}`,
    `--aptopt=Acquire::Languages "none";\n${await aptSettings()}`,
    '--dpkgopt=force-unsafe-io',
    ...['doc', 'man', 'info', 'locale'].map((folder) => `--dpkgopt=path-exclude=/usr/share/${folder}/*`),
    '--customize-hook=rm "$1/etc/apt/apt.conf.d/99mmdebstrap"',
    suite,
    tar,
    ...lines,
  ]);
}

async function makeBusybox(tar: string): Promise<void> {
  await aptInstall('busybox-static');
  const root = `${tar}.d`;
  await rm(root, { recursive: true, force: true });
  for (const folder of ['bin', 'etc', 'root', 'tmp']) await mkdir(join(root, folder), { recursive: true });
  await exec('chmod', ['1777', join(root, 'tmp')]);
  await copyFile('/bin/busybox', join(root, 'bin/busybox'));
  for (const applet of (await exec('/bin/busybox', ['--list'])).trim().split('\n')) {
    if (applet !== 'busybox') await symlink('busybox', join(root, 'bin', applet));
  }
  await writeFile(join(root, 'etc/passwd'), 'root:x:0:0:root:/root:/bin/sh\n');
  await writeFile(join(root, 'etc/group'), 'root:x:0:\n');
  await exec('tar', ['-cf', tar, '-C', root, '.']);
  await rm(root, { recursive: true });
}

function importTar(engine: Engine, tar: string, image: string): Promise<unknown> {
  const path = 'ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';
  return engine.cli(['import', '--change', path, '--change', 'CMD ["/bin/sh"]', tar, image]);
}

/** Builds `image` from the text of a Dockerfile, with no network unless `flags` give one. */
export async function build(
  engine: Engine,
  image: string,
  dockerfile: string,
  flags = ['--network=none'],
): Promise<void> {
  const context = await mkdtemp(join(CACHE, 'context-'));
  try {
    await chmod(context, 0o755);
    await writeFile(join(context, 'Dockerfile'), dockerfile);
    await engine.cli(['build', ...engine.bareFlags, ...flags, '--tag', image, context]);
  } finally {
    await rm(context, { recursive: true });
  }
}

const RECIPES: Record<ImageName, (engine: Engine) => Promise<unknown>> = {
  async base(engine) {
    const tar = await cached('base-1.tar', async (draft) => {
      if (engine.rootless || !(await pullBase(engine, draft))) await bootstrapBase(draft);
    });
    await importTar(engine, tar, IMAGES.base);
  },
  async nonRoot(engine) {
    await loadImage(engine, 'base');
    await build(
      engine,
      IMAGES.nonRoot,
      `FROM ${IMAGES.base}\nRUN useradd --create-home --uid 1234 builder\nUSER builder\n`,
    );
  },
  async busybox(engine) {
    await importTar(engine, await cached('busybox-1.tar', makeBusybox), IMAGES.busybox);
  },
};

/** Calls `make` unless the engine has `image`. */
export async function ensureImage(engine: Engine, image: string, make: () => Promise<unknown>): Promise<void> {
  const present = async (): Promise<boolean> => (await engine.tryCli(['image', 'inspect', image])).code === 0;
  if (await present()) return;
  await withLock(`${engine.name}-${image.replace(/\W/g, '-')}`, async () => {
    if (await present()) return;
    say(`Adding ${image} to ${engine.name}`);
    await make();
  });
}

export function loadImage(engine: Engine, name: ImageName): Promise<void> {
  return ensureImage(engine, IMAGES[name], () => RECIPES[name](engine));
}

/** Gives our base the name that the built-in Dockerfile starts from, so that it builds with no registry. */
export async function standInForDefaultBase(engine: Engine): Promise<void> {
  if (!existsSync(DEFAULT_DOCKERFILE)) return;
  const [, name] = /^FROM (\S+)/m.exec(await readFile(DEFAULT_DOCKERFILE, 'utf8')) ?? [];
  if (!name) throw new Error('container/Dockerfile has no FROM line.');
  await ensureImage(engine, name, () => engine.cli(['tag', IMAGES.base, name]));
}
