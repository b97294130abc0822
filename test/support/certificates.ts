import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * A new CA and one server certificate for `names` (host names, `*.` wildcards or IP addresses), as PEM: { ca, cert, key }.
 * OpenSSL makes them, so they share no code with the proxy's.
 */
export function makeCertificates(names: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'certificates-'));
  const request = (name: string, ...rest: string[]) =>
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-config',
        '/dev/null',
        '-days',
        '2',
        '-nodes',
        '-newkey',
        'ec',
        '-pkeyopt',
        'ec_paramgen_curve:P-256',
      ]
        .concat(['-subj', `/CN=test ${name}`, '-keyout', `${name}.key`, '-out', `${name}.pem`])
        .concat(rest),
      { cwd: folder, stdio: 'pipe' },
    );
  try {
    const alternatives = names.map((name) => `${/^[\d.]+$/.test(name) ? 'IP' : 'DNS'}:${name}`).join(',');
    request('ca', '-addext', 'basicConstraints=critical,CA:TRUE', '-addext', 'keyUsage=critical,keyCertSign');
    request('server', '-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', `subjectAltName=${alternatives}`);
    const read = (name: string) => readFileSync(join(folder, name), 'utf8');
    return { ca: read('ca.pem'), cert: read('server.pem'), key: read('server.key') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

let shared: ReturnType<typeof makeCertificates> | undefined;

/** What test origins present and the test proxy trusts, unless told otherwise. */
export function testCertificates() {
  shared ??= makeCertificates(['*.example.test', 'example.test', 'localhost', '127.0.0.1']);
  return shared;
}
