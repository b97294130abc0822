import { expect, test } from 'vitest';
import { craft, filesIn, guarded, sandbox, serve } from './support.ts';

test('go mod download fetches from a private module proxy', async () => {
  const proxy = await craft(
    {
      'example.test/answer/@v/v1.0.0.info': '{"Version":"v1.0.0"}',
      'example.test/answer/@v/v1.0.0.mod': 'module example.test/answer\n',
      'example.test/answer@v1.0.0/go.mod': 'module example.test/answer\n',
      'example.test/answer@v1.0.0/answer.go': 'package answer\n\nconst Value = 42\n',
    },
    `python3 -c '
import glob, zipfile
with zipfile.ZipFile("example.test/answer/@v/v1.0.0.zip", "w") as archive:
    for path in glob.glob("example.test/answer@v1.0.0/*"): archive.write(path)'`,
  );
  const { stdout } = await sandbox(
    `echo "machine go.example.test login ci password $TOKEN" >~/.netrc
     export GOPROXY=https://go.example.test GOSUMDB=off
     go mod download example.test/answer
     cat "$(go env GOMODCACHE)/example.test/answer@v1.0.0/answer.go"`,
    {
      hosts: { 'go.example.test': await serve(guarded(filesIn(proxy))) },
      files: { 'go.mod': 'module app\n\ngo 1.19\n\nrequire example.test/answer v1.0.0\n' },
    },
  );
  expect(stdout).toContain('const Value = 42');
});

test('cargo builds with a crate from a private sparse registry', async () => {
  const manifest = (name) => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n`;
  const registry = await craft(
    {
      'config.json': '{ "dl": "https://crates.example.test/{crate}.crate", "auth-required": true }',
      'answer-1.0.0/Cargo.toml': manifest('answer'),
      'answer-1.0.0/src/lib.rs': 'pub const VALUE: u8 = 42;',
    },
    `tar -czf answer.crate answer-1.0.0; mkdir -p an/sw
     printf '{"name":"answer","vers":"1.0.0","deps":[],"features":{},"cksum":"%s"}' $(sha256sum answer.crate | cut -c-64) >an/sw/answer`,
  );
  const { stdout } = await sandbox('CARGO_REGISTRIES_PRIVATE_TOKEN=$TOKEN cargo run', {
    hosts: { 'crates.example.test': await serve(guarded(filesIn(registry))) },
    files: {
      '.cargo/config.toml':
        '[registries.private]\nindex = "sparse+https://crates.example.test/"\ncredential-provider = "cargo:token"\n',
      'Cargo.toml': `${manifest('app')}[dependencies]\nanswer = { version = "1", registry = "private" }\n`,
      'src/main.rs': 'fn main() { println!("{}", answer::VALUE); }',
    },
  });
  expect(stdout).toBe('42\n');
});
