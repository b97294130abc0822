import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { makeCertificates } from '../support/certificates.ts';
import { podman } from '../support/engines.ts';
import { mavenProject } from './init/compiled.ts';
import { greeting, guarded, sandbox, serve } from './support.ts';

const CLIENT = `
import java.net.URI;
import java.net.http.*;

class Client {
  public static void main(String[] urls) throws Exception {
    for (var url : urls) {
      var request = HttpRequest.newBuilder(URI.create(url)).header("Authorization", "Bearer " + System.getenv("TOKEN"));
      var response = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
      System.out.print(System.getProperty("mine", "-") + " " + response.version() + " " + response.body());
    }
  }
}`;

// As a JDK's tarball unpacks: in a folder of its own, with its own store and no link to the system's.
const UNPACK = 'cp -rL /usr/lib/jvm/default-java/ /tmp/jdk 2>/dev/null || test -x /tmp/jdk/bin/java';

test("HttpClient from a package and from a tarball, keeping the config's JAVA_TOOL_OPTIONS", async () => {
  const { stdout } = await sandbox(
    `${UNPACK}
     for java in java /tmp/jdk/bin/java; do $java Client.java https://api.example.test/; done`,
    {
      hosts: { 'api.example.test': await serve(greeting) },
      files: { 'Client.java': CLIENT },
      config: { env: { JAVA_TOOL_OPTIONS: '-Dmine=config' } },
    },
  );
  expect(stdout).toBe('config HTTP_2 hello\n'.repeat(2));
});

const MAVEN_SETTINGS = `<settings>
  <mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>https://maven.example.test/maven2</url></mirror></mirrors>
  <servers><server><id>own</id><username>ci</username><password>\${env.TOKEN}</password></server></servers>
</settings>`;

test('Maven fetches from a private mirror', async () => {
  const { files, served, says } = mavenProject();
  const mirror = guarded(({ url }, response) => {
    const found = served[`repo.maven.apache.org${url}`];
    response.writeHead(found ? 200 : 404).end(found);
  });
  const { stdout } = await sandbox('mvn --batch-mode --settings settings.xml verify', {
    hosts: { 'maven.example.test': await serve(mirror) },
    files: { ...files, 'settings.xml': MAVEN_SETTINGS },
  });
  expect(stdout).toContain(says);
});

const keytool = (flags) => `RUN keytool -importcert -noprompt -alias private -file /private.pem ${flags}`;

test.each([
  ["the package's store", [keytool('-cacerts -storepass changeit')], ''],
  [
    "a tarball's PKCS #12 store",
    [
      'RUN mkdir -p /opt/jdk/lib/security /opt/jdk/bin && touch -d 2020-01-01 /opt/jdk/release',
      'RUN ln -s /usr/bin/keytool /opt/jdk/bin/keytool',
      keytool('-keystore /opt/jdk/lib/security/cacerts -storetype PKCS12 -storepass changeit'),
      'ENV JAVA_HOME=/opt/jdk',
    ],
    '',
  ],
  [
    'a store that JAVA_TOOL_OPTIONS names',
    [keytool('-keystore /own.p12 -storetype PKCS12 -storepass own-password')],
    '-Djavax.net.ssl.trustStore=/own.p12 -Djavax.net.ssl.trustStorePassword=own-password',
  ],
])('in a non-root image, a private root in %s still works', async (_name, steps, options) => {
  const certificates = makeCertificates(['localhost']);
  const service = await serve((_request, response) => response.end('private\n'), { protocol: 'https', certificates });
  const label = `test=${randomUUID()}`;
  onTestFinished(async () => {
    const images = await podman.cli(['images', '--quiet', `--filter=label=${label}`]);
    await podman.tryCli(['rmi', ...images.trim().split('\n')]);
  });
  const dockerfile = [
    `FROM ${CLIENTS_IMAGE}`,
    `LABEL ${label}`,
    'COPY private.pem /',
    ...steps,
    `ENV JAVA_TOOL_OPTIONS="-Dmine=image ${options}"`,
    'USER builder',
  ];
  const { stdout } = await sandbox('java Client.java https://api.example.test/ https://localhost:9443/', {
    hosts: { 'api.example.test': await serve(greeting) },
    files: {
      'Client.java': CLIENT,
      '.cofferdam/container/Dockerfile': dockerfile.join('\n'),
      '.cofferdam/container/private.pem': certificates.ca,
    },
    config: { image: undefined, services: { private: { port: 9443, to: `127.0.0.1:${service.port}` } } },
  });
  expect(stdout).toBe('image HTTP_2 hello\nimage HTTP_1_1 private\n');
});
