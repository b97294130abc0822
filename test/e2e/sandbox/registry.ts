import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '../../support/cli.ts';
import { podman } from '../../support/engines.ts';
import { startOrigin } from '../../support/origin.ts';

const digestOf = (bytes) => `sha256:${createHash('sha256').update(bytes).digest('hex')}`;
const MANIFEST = 'application/vnd.docker.distribution.manifest.v2+json';

/** A registry on loopback with one busybox image. `publish(text)` replaces it with one whose $RELEASE is that text. */
export async function startRegistry() {
  const root = scratchFolder(podman, { 'bin/unique': randomUUID() });
  copyFileSync('/bin/busybox', join(root, 'bin/busybox'));
  symlinkSync('busybox', join(root, 'bin/sh'));
  const tar = execFileSync('tar', ['-c', '-C', root, 'bin'], { maxBuffer: 1 << 24 });
  const blobs = new Map();
  const store = (mediaType, bytes) => {
    blobs.set(digestOf(bytes), { mediaType, bytes });
    return { mediaType, size: bytes.length, digest: digestOf(bytes) };
  };
  const json = (value) => Buffer.from(JSON.stringify(value));
  const layers = [store('application/vnd.docker.image.rootfs.diff.tar.gzip', gzipSync(tar))];

  const publish = (release) => {
    const image = {
      ...{ architecture: { x64: 'amd64' }[process.arch] ?? process.arch, os: 'linux', created: '2020-01-01T00:00:00Z' },
      config: { Env: ['PATH=/bin', `RELEASE=${release}`] },
      rootfs: { type: 'layers', diff_ids: [digestOf(tar)] },
      history: [{ created: '2020-01-01T00:00:00Z' }],
    };
    const config = store('application/vnd.docker.container.image.v1+json', json(image));
    const { digest } = store(MANIFEST, json({ schemaVersion: 2, mediaType: MANIFEST, config, layers }));
    blobs.set('latest', blobs.get(digest));
  };
  const origin = await startOrigin(
    ({ url }, response) => {
      const blob = blobs.get(url.split('/').at(-1));
      if (!blob) return response.writeHead(url === '/v2/' ? 200 : 404).end('{}');
      const headers = { 'content-type': blob.mediaType, 'content-length': blob.bytes.length };
      response.writeHead(200, { ...headers, 'docker-content-digest': digestOf(blob.bytes) }).end(blob.bytes);
    },
    { protocol: 'http' },
  );
  const host = `127.0.0.1:${origin.port}`;
  const settings = scratchFolder(podman, {
    'registries.conf': `[[registry]]\nlocation = "${host}"\ninsecure = true\n`,
  });
  const env = { CONTAINERS_REGISTRIES_CONF: join(settings, 'registries.conf') };
  return { ...origin, publish, env, reference: `${host}/base:latest` };
}
