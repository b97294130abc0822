// What `init` writes, run by each real toolchain against a stand-in for its registry. Only the image is replaced.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { makeCertificates } from '../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const TOKEN = 'npm_CanaryOfTheInitialisedProject0123456';

const sha256 = (data, encoding = 'hex') => createHash('sha256').update(data).digest(encoding);

function tarball(files) {
  return execFileSync('tar', ['-czf', '-', ...Object.keys(files)], { cwd: scratchFolder(podman, files) });
}

function zip(files) {
  const script =
    'import sys, zipfile\nwith zipfile.ZipFile("out.zip", "w") as z: [z.write(name) for name in sys.argv[1:]]';
  const cwd = scratchFolder(podman, files);
  execFileSync('python3', ['-c', script, ...Object.keys(files)], { cwd });
  return readFileSync(join(cwd, 'out.zip'));
}

function nodeProject() {
  const manifest = { name: '@acme/greeting', version: '1.0.0' };
  const url = 'npm.example.test/feed/@acme/greeting/-/greeting-1.0.0.tgz';
  const versions = { '1.0.0': { ...manifest, dist: { tarball: `https://${url}` } } };
  return {
    authorization: `Bearer ${TOKEN}`,
    files: {
      '.npmrc': 'registry=https://npm.example.test/feed/\n//npm.example.test/feed/:_authToken=${NPM_TOKEN}\n',
      'package.json': JSON.stringify({
        dependencies: { [manifest.name]: '1' },
        scripts: { test: 'node -p "require(\'@acme/greeting\')"' },
      }),
    },
    served: {
      'npm.example.test/feed/@acme%2fgreeting': JSON.stringify({ name: manifest.name, versions }),
      [url]: tarball({
        'package/package.json': JSON.stringify(manifest),
        'package/index.js': 'module.exports = "it works"',
      }),
    },
    says: 'it works',
  };
}

function pythonProject() {
  const url = 'files.pythonhosted.org/packages/ab/greeting-1.0-py3-none-any.whl';
  return {
    files: { 'requirements.txt': 'greeting==1.0\n' },
    served: {
      'pypi.org/simple/greeting/': `<!DOCTYPE html><a href="https://${url}">greeting</a>`,
      [url]: zip({
        'greeting-1.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: greeting\nVersion: 1.0\n',
        'greeting-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
        'greeting-1.0.dist-info/RECORD': '',
      }),
    },
    says: 'Successfully installed greeting-1.0',
  };
}

function goProject() {
  const module = 'example.test/greeting';
  const mod = `module ${module}\n`;
  const contents = {
    [`${module}@v1.0.0/a.go`]: 'package greeting\nconst Text = "x"\n',
    [`${module}@v1.0.0/go.mod`]: mod,
  };
  const sum = (files) =>
    sha256(
      Object.entries(files)
        .map(([name, text]) => `${sha256(text)}  ${name}\n`)
        .join(''),
      'base64',
    );
  const stored = 'storage.googleapis.com/proxy-golang-org-prod/greeting.zip?Expires=1';
  return {
    files: {
      'go.mod': `module app\ngo 1.19\nrequire ${module} v1.0.0\n`,
      'go.sum': `${module} v1.0.0 h1:${sum(contents)}\n${module} v1.0.0/go.mod h1:${sum({ 'go.mod': mod })}\n`,
      'a_test.go': `package app\nimport ("testing"; "${module}")\nfunc TestA(t *testing.T) { t.Log(greeting.Text) }\n`,
    },
    served: {
      [`proxy.golang.org/${module}/@v/v1.0.0.info`]: '{ "Version": "v1.0.0" }',
      [`proxy.golang.org/${module}/@v/v1.0.0.mod`]: mod,
      [`proxy.golang.org/${module}/@v/v1.0.0.zip`]: new URL(`https://${stored}`),
      [stored]: zip(contents),
    },
    says: 'ok  \tapp',
  };
}

function rustProject() {
  const manifest = (name) => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n`;
  const crate = tarball({
    'greeting-1.0.0/Cargo.toml': manifest('greeting'),
    'greeting-1.0.0/src/lib.rs': 'pub const N: u8 = 1;',
  });
  return {
    files: {
      'Cargo.toml': `${manifest('app')}[dependencies]\ngreeting = "1"\n`,
      'src/main.rs': 'fn main() {}\n#[test] fn a() { assert_eq!(greeting::N, 1) }',
    },
    served: {
      'index.crates.io/config.json': '{ "dl": "https://static.crates.io/crates" }',
      'index.crates.io/gr/ee/greeting': JSON.stringify({
        name: 'greeting',
        vers: '1.0.0',
        deps: [],
        features: {},
        cksum: sha256(crate),
      }),
      'static.crates.io/crates/greeting/1.0.0/download': crate,
    },
    says: '1 passed',
  };
}

async function startRegistry(served, authorization) {
  const certificates = makeCertificates([...new Set(Object.keys(served).map((url) => url.split('/')[0]))]);
  const origin = await startOrigin(
    ({ headers, url }, response) => {
      const found = served[headers.host + url];
      if (headers.authorization !== authorization) response.writeHead(401).end();
      else if (found instanceof URL) response.writeHead(302, { location: found.href }).end();
      else response.writeHead(found ? 200 : 404, { 'content-type': 'text/html' }).end(found);
    },
    { certificates },
  );
  onTestFinished(origin.close);
  const ca = join(scratchFolder(podman, { 'ca.pem': certificates.ca }), 'ca.pem');
  return ['--connect-to', `::127.0.0.1:${origin.port}`, '--upstream-ca', ca];
}

test.each([
  ['node', nodeProject],
  ['python', pythonProject],
  ['go', goProject],
  ['rust', rustProject],
])("a new %s project's first run is green, with nothing blocked", async (name, project) => {
  const { files, served, authorization, says } = project();
  const cwd = scratchRepository(podman, files);
  expect(await runBundle(['init'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  const dockerfile = join(cwd, '.cofferdam/container/Dockerfile');
  // Debian's pip, unlike that of the Python image, must be told that it may install.
  const local = `FROM ${CLIENTS_IMAGE}\nENV PIP_BREAK_SYSTEM_PACKAGES=1`;
  writeFileSync(dockerfile, readFileSync(dockerfile, 'utf8').replace(/^FROM .*/m, local));
  const { command } = parse(readFileSync(join(cwd, '.github/workflows/cofferdam.yml'), 'utf8')).jobs[name].steps[0]
    .with;

  const flags = ['--fail-on-blocked', ...(await startRegistry(served, authorization))];
  const { code, output } = await runBundle(['run', ...flags, '--', 'bash', '-c', command], {
    cwd,
    env: { NPM_TOKEN: TOKEN },
  });
  expect(code, output).toBe(0);
  expect(output).toContain(says);
});
