// Go, Rust and Java projects, each with the files that its public registry would serve.
import { sha256, tarball, zip } from './archives.ts';

export function goProject() {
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

export function rustProject() {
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

/** It has a parent to fetch, and nothing to compile, which would take Maven's plugins too. */
export function mavenProject() {
  const parent = '<groupId>test.example</groupId><artifactId>parent</artifactId><version>1</version>';
  const pom = (body) => `<project><modelVersion>4.0.0</modelVersion>${body}<packaging>pom</packaging></project>`;
  const url = 'repo.maven.apache.org/maven2/test/example/parent/1/parent-1.pom';
  return {
    files: { 'pom.xml': pom(`<parent>${parent}</parent><artifactId>app</artifactId><name>\${greeting}</name>`) },
    served: { [url]: pom(`${parent}<properties><greeting>it works</greeting></properties>`) },
    says: 'Building it works',
  };
}
