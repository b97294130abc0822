import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { craft, filesIn, greeting, guarded, sandbox, serve } from './support.ts';

const AUTH = '"Authorization: Bearer $TOKEN"';

test('apt installs a package from a flat private repository, whose paths hold "/./", given cap_add', async () => {
  const repository = await craft(
    {
      'answer/DEBIAN/control':
        'Package: answer\nVersion: 1.0\nArchitecture: all\nMaintainer: Test\nDescription: Test\n',
      'answer/usr/bin/answer': '#!/bin/sh\necho 42\n',
    },
    `dpkg-deb --build answer answer.deb
     { dpkg-deb --field answer.deb; echo "Filename: ./answer.deb"; echo "Size: $(stat -c %s answer.deb)"
       echo "SHA256: $(sha256sum answer.deb | cut -d' ' -f1)"; } >Packages`,
  );
  const { stdout } = await sandbox(
    `rm -f /etc/apt/sources.list.d/*
     echo 'deb [trusted=yes] https://apt.example.test/ ./' >/etc/apt/sources.list
     echo "machine apt.example.test login ci password $TOKEN" >/etc/apt/auth.conf.d/test.conf
     apt-get update --error-on=any >&2
     # An upgrade of ca-certificates makes the system's store anew, like this.
     update-ca-certificates --hooksdir '' >&2
     apt-get install --yes answer >&2
     answer`,
    {
      hosts: { 'apt.example.test': await serve(guarded(filesIn(repository))) },
      config: { cap_add: ['CHOWN', 'DAC_OVERRIDE', 'FOWNER', 'SETGID', 'SETUID'] },
    },
  );
  expect(stdout).toBe('42\n');
});

test('curl on both HTTP versions, wget, gnutls-cli and Ruby', async () => {
  const { stdout } = await sandbox(
    `url=https://api.example.test/
     curl -fsS --http1.1 -H ${AUTH} -w '%{http_version}\n' $url
     curl -fsS --http2 -H ${AUTH} -w '%{http_version}\n' $url
     wget -qO- --user=ci --password="$TOKEN" $url
     gnutls-cli api.example.test </dev/null | grep -o 'The certificate is trusted'
     ruby -ropen-uri -e 'print URI.open(ARGV[0], "Authorization" => "Bearer #{ENV["TOKEN"]}").read' $url`,
    { hosts: { 'api.example.test': await serve(greeting) } },
  );
  expect(stdout).toBe('hello\n1.1\nhello\n2\nhello\nThe certificate is trusted\nhello\n');
});

test('curl uploads after 100-continue, takes a compressed reply, and reaches a port that a rule opens', async () => {
  const mirror = await serve(
    guarded(async (request, response) => {
      const body = Buffer.concat(await request.toArray());
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(body));
    }),
  );
  const { stderr } = await sandbox(
    `curl -fv --http1.1 --compressed -H ${AUTH} -H 'Expect: 100-continue' -T sent -o received https://api.example.test:8443/
     cmp sent received`,
    { hosts: { 'api.example.test:8443': mirror }, files: { sent: randomBytes(3_000_000) } },
  );
  expect(stderr).toContain('< HTTP/1.1 100 Continue');
});

test('the certificates pass `openssl verify -x509_strict`', async () => {
  const { stdout } = await sandbox(
    `openssl s_client -connect api.example.test:443 </dev/null | openssl x509 -out leaf.pem
     openssl verify -x509_strict -purpose sslserver -verify_hostname api.example.test leaf.pem`,
    { hosts: { 'api.example.test': await serve(greeting) } },
  );
  expect(stdout).toBe('leaf.pem: OK\n');
});

test('a musl binary, which asks for A and AAAA together, finds its host', async () => {
  const client = String.raw`
#include <netdb.h>
#include <stdio.h>
#include <unistd.h>
int main(void) {
  struct addrinfo *found, hints = {.ai_socktype = SOCK_STREAM};
  int error = getaddrinfo("plain.example.test", "80", &hints, &found);
  if (error) return puts(gai_strerror(error)), 1;
  int server = socket(found->ai_family, SOCK_STREAM, 0);
  if (connect(server, found->ai_addr, found->ai_addrlen)) return perror("connect"), 1;
  dprintf(server, "GET / HTTP/1.1\r\nHost: plain.example.test\r\nConnection: close\r\n\r\n");
  for (char byte; read(server, &byte, 1) == 1;) putchar(byte);
}`;
  const plain = await serve((_request, response) => response.end('hello'), { protocol: 'http' });
  const { stdout, networkLog } = await sandbox('musl-gcc -static client.c -o client && ./client', {
    hosts: { 'plain.example.test': plain },
    files: { 'client.c': client },
  });
  expect(stdout).toMatch(/^HTTP\/1.1 200 .*\r\n\r\nhello$/s);
  expect(networkLog).toContain('DNS AAAA plain.example.test');
});

test("test servers on the container's own localhost are reached directly, with no proxy variable set", async () => {
  const servers = `
    import { execFile } from 'node:child_process';
    import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { promisify } from 'node:util';
    for (const address of [[3000], [8080, '0.0.0.0'], [0, 'localhost'], [80, '127.0.0.1']]) {
      const server = createServer((request, response) => response.end('mine')).listen(...address);
      await once(server, 'listening');
      const url = 'http://localhost:' + server.address().port;
      console.log(await (await fetch(url)).text(), (await promisify(execFile)('curl', ['-fsS', url])).stdout);
      server.close();
    }`;
  const { stdout, networkLog } = await sandbox('node servers.mjs; env | grep -ci _proxy= || true', {
    files: { 'servers.mjs': servers },
  });
  expect(stdout).toBe(`${'mine mine\n'.repeat(4)}0\n`);
  expect(networkLog).not.toContain('GET');
});
