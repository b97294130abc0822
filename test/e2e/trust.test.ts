import { afterAll, beforeAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { makeCertificates, testCertificates } from '../support/certificates.ts';
import { runBundle, scratchFolder, scratchRepository } from '../support/cli.ts';
import { ENGINES, IMAGES, nodePath, podman } from '../support/engines.ts';
import { startOrigin } from '../support/origin.ts';

const PROXIED = 'https://api.example.test/';
/** A service, so that the client meets the server's own certificate. */
const PRIVATE = 'https://localhost:9443/';

const privateCertificates = makeCertificates(['localhost']);
const servers = {};

beforeAll(async () => {
  const answer = (text) => (_request, response) => response.end(`${text}\n`);
  servers.proxied = await startOrigin(answer('proxied'));
  servers.private = await startOrigin(answer('private'), { certificates: privateCertificates });
});
afterAll(() => {
  for (const server of Object.values(servers)) server.close();
});

/** `rootAt` is where the private root appears inside, as if the image held it. Its last newline is missing. */
async function run(script, { engine = podman, image = IMAGES.base, env = {}, rootAt = '/opt/private.pem' } = {}) {
  const outside = scratchFolder(engine, { 'ca.pem': testCertificates().ca, 'root.pem': privateCertificates.ca.trim() });
  const services = { private: { port: 9443, to: `127.0.0.1:${servers.private.port}` } };
  const cwd = scratchRepository(engine, {
    '.cofferdam/sandbox.yaml': stringify({ image, env, services }),
    '.cofferdam/network-allowlist.yaml': 'domains: [api.example.test]',
  });
  const flags = [
    `--connect-to=api.example.test:443:127.0.0.1:${servers.proxied.port}`,
    `--upstream-ca=${outside}/ca.pem`,
    `--mount=${outside}/root.pem:${rootAt}`,
    `--mount=${nodePath(24)}:/usr/local/bin/node:ro`,
  ];
  const result = await runBundle(['run', ...flags, '--', 'sh', '-ec', script], { engine, cwd });
  expect(result).toMatchObject({ code: 0, stderr: '', leftovers: [] });
  return result.stdout;
}

const CLIENTS = {
  curl: 'curl -fsS $url',
  // On Debian it uses GnuTLS, which reads the system's bundle and no variable.
  wget: 'wget -qO- $url',
  python: `python3 -c 'import sys, urllib.request as u; print(u.urlopen(sys.argv[1]).read().decode(), end="")' $url`,
  node: `node -e 'fetch(process.argv[1]).then((r) => r.text()).then((t) => process.stdout.write(t))' $url`,
};

const fetchBoth = (...clients) => `for url in ${PROXIED} ${PRIVATE}; do ${clients.join('; ')}; done`;
const bothAnswers = (count) => 'proxied\n'.repeat(count) + 'private\n'.repeat(count);

test.each(
  ENGINES.flatMap((engine) => [
    { engine, image: IMAGES.base, rootAt: '/etc/ssl/certs/ca-certificates.crt' },
    { engine, image: IMAGES.nonRoot, rootAt: '/etc/ssl/certs/private.pem' },
  ]),
)("$image on $engine.name trusts the CA and the image's own roots", async (options) => {
  expect(await run(fetchBoth(CLIENTS.curl, CLIENTS.wget, CLIENTS.python), options)).toBe(bothAnswers(3));
});

test('roots that the config names in a variable are kept', async () => {
  const env = { NODE_EXTRA_CA_CERTS: '/opt/my roots.pem', CURL_CA_BUNDLE: '/opt/my roots.pem', PIP_CERT: '/missing' };
  const output = await run(fetchBoth(CLIENTS.node, CLIENTS.curl), { env, rootAt: '/opt/my roots.pem' });
  expect(output).toBe(bothAnswers(2));
});

test('a root that nothing names stays untrusted, and Node gets the CA alone', async () => {
  const script = `curl -s ${PRIVATE} || echo $?; url=${PROXIED}; ${CLIENTS.node}; grep -c BEGIN $NODE_EXTRA_CA_CERTS`;
  expect(await run(script)).toBe('60\nproxied\n1\n');
});

test('an image with no roots gets the CA and the public ones, and its Java options stay text', async () => {
  const output = await run(
    `head -c "$(wc -c </etc/cofferdam/ca.pem)" $SSL_CERT_FILE | cmp - /etc/cofferdam/ca.pem
     grep -c BEGIN $SSL_CERT_FILE; echo "$JAVA_TOOL_OPTIONS"`,
    { image: IMAGES.busybox, env: { JAVA_TOOL_OPTIONS: '-Da="b  c" $(echo d) *' } },
  );
  const [count, options] = output.split('\n');
  expect(Number(count)).toBeGreaterThan(100);
  expect(options).toMatch(/^-Da="b {2}c" \$\(echo d\) \* -Djavax.net.ssl.trustStore=/);
});
