import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { prepareTrust } from '../../../src/sandbox/trust/index.ts';
import { trustScript } from '../../../src/sandbox/trust/script.ts';
import { testCertificates } from '../../support/certificates.ts';
import { folderWith } from '../../support/folders.ts';

const prepare = (user) => prepareTrust(join(folderWith(), 'trust'), user);

test.each([
  ['', false],
  ['root', false],
  ['0:1000', false],
  ['node', true],
  ['rootless', true],
  ['1000:0', true],
])("for the user %j, a mount covers the system's bundle: %s", (user, covered) => {
  const { mounts } = prepare(user);
  expect(mounts.some(({ destination }) => destination === '/etc/ssl/certs/ca-certificates.crt')).toBe(covered);
});

test('under a strict umask, any user can read the mounts and write the writable ones', () => {
  const previous = process.umask(0o077);
  onTestFinished(() => void process.umask(previous));
  for (const { source, readOnly } of prepare('node').mounts) {
    expect(statSync(source).mode & 0o006, source).toBe(readOnly ? 0o004 : 0o006);
  }
});

test('the CA is written into the very files that were mounted', () => {
  const { mounts, install } = prepare('');
  const inodes = () => mounts.map(({ source }) => statSync(source).ino);
  const before = inodes();
  install(testCertificates().ca);
  expect(inodes()).toEqual(before);
  const anchor = mounts.find(({ destination }) => destination.startsWith('/usr/local/share/ca-certificates/'));
  expect(readFileSync(anchor.source, 'utf8')).toBe(testCertificates().ca);
});

test('bash can parse the script, as where it is /bin/sh', () => {
  expect(() => execFileSync('bash', ['--posix', '-n'], { input: trustScript(true) })).not.toThrow();
});

test('docs/compatibility.md names every variable that the script sets', () => {
  const page = readFileSync(new URL('../../../docs/compatibility.md', import.meta.url), 'utf8');
  const names = [...trustScript(true).matchAll(/\b([A-Z][A-Z\d_]+)=\//g)].map(([, name]) => name);
  expect(names).toContain('SSL_CERT_FILE');
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
