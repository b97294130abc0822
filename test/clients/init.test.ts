// What `init` writes, run by each real toolchain against a stand-in for its registry. Only the image is replaced.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { makeCertificates } from '../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';
import { goProject, mavenProject, rustProject } from './init/compiled.ts';
import { bunProject, NPM_TOKEN, nodeProject, pnpmProject, yarnProject } from './init/node.ts';
import { pipenvProject, pipProject, poetryProject, uvProject } from './init/python.ts';

async function startRegistry(served, authorization) {
  const certificates = makeCertificates([...new Set(Object.keys(served).map((url) => url.split('/')[0]))]);
  const origin = await startOrigin(
    ({ headers, url }, response) => {
      const found = served[headers.host + decodeURIComponent(url)];
      const type = url.startsWith('/simple/') ? 'application/vnd.pypi.simple.v1+json' : 'application/octet-stream';
      if (headers.authorization !== authorization) response.writeHead(401).end();
      else if (found instanceof URL) response.writeHead(302, { location: found.href }).end();
      else response.writeHead(found ? 200 : 404, { 'content-type': type }).end(found);
    },
    { certificates },
  );
  onTestFinished(origin.close);
  const ca = join(scratchFolder(podman, { 'ca.pem': certificates.ca }), 'ca.pem');
  return ['--connect-to', `::127.0.0.1:${origin.port}`, '--upstream-ca', ca];
}

test.each([
  ['npm', nodeProject],
  ['pnpm', pnpmProject],
  ['Yarn', yarnProject],
  ['Bun', bunProject],
  ['pip', pipProject],
  ['uv', uvProject],
  ['Poetry', poetryProject],
  ['Pipenv', pipenvProject],
  ['Go', goProject],
  ['Rust', rustProject],
  ['Maven', mavenProject],
])("a new %s project's first run is green, with nothing blocked", async (_name, project) => {
  const { files, served, authorization, says } = await project();
  const cwd = scratchRepository(podman, files);
  expect(await runBundle(['init'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  const dockerfile = join(cwd, '.cofferdam/container/Dockerfile');
  // Debian's pip, unlike that of the Python image, must be told that it may install. Debian's Poetry has other
  // dependencies than it declares.
  const local = `FROM ${CLIENTS_IMAGE}\nENV PIP_BREAK_SYSTEM_PACKAGES=1 PIP_NO_DEPS=1`;
  writeFileSync(dockerfile, readFileSync(dockerfile, 'utf8').replace(/^FROM .*/m, local));
  const [job] = Object.values(parse(readFileSync(join(cwd, '.github/workflows/cofferdam.yml'), 'utf8')).jobs);
  // As in the Node and Python images.
  const prelude = 'rm /usr/local/bin/{pnpm,bun} && ln -s /usr/bin/python3 /usr/local/bin/python';
  const command = `${prelude} && ${job.steps[0].with.command}`;

  const flags = ['--fail-on-blocked', ...(await startRegistry(served, authorization))];
  const { code, output } = await runBundle(['run', ...flags, '--', 'bash', '-c', command], {
    cwd,
    env: { NPM_TOKEN },
  });
  expect(code, output).toBe(0);
  expect(output).toContain(says);
});
