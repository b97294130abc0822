import { expect, test } from 'vitest';
import { greeting, sandbox, serve } from './support.ts';

// Chromium's own sandbox needs privileges that the container does not have.
const BROWSE = `--headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run \
  --disable-background-networking --disable-component-update --dump-dom`;

/** A page whose script shows the reply to an authenticated call. */
async function startSite() {
  const page = `<body><script>
    const call = new XMLHttpRequest();
    call.open('GET', '/api', false);
    call.setRequestHeader('Authorization', 'Bearer ' + location.hash.slice(1));
    call.send();
    document.body.textContent = call.responseText.trim();
  </script>`;
  const site = await serve((request, response) => {
    if (request.url === '/api') greeting(request, response);
    else response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  });
  return { 'www.example.test': site };
}

test('Chromium trusts the CA through its policy', async () => {
  const { stdout } = await sandbox(`chromium ${BROWSE} "https://www.example.test/#$TOKEN"`, {
    hosts: await startSite(),
  });
  expect(stdout).toContain('<body>hello</body>');
});

test('a build that reads no policy trusts the CA after the documented recipe, and not before', async () => {
  const { stdout } = await sandbox(
    `browse() { chromium-headless-shell ${BROWSE} "https://www.example.test/#$TOKEN"; }
     browse 2>&1 || true
     echo recipe
     mkdir -p ~/.pki/nssdb
     certutil -d sql:$HOME/.pki/nssdb -A -t C,, -n cofferdam -i /etc/cofferdam/ca.pem
     browse`,
    { hosts: await startSite() },
  );
  const [before, after] = stdout.split('recipe\n');
  expect(before).toContain('ERR_CERT_AUTHORITY_INVALID');
  expect(after).toContain('<body>hello</body>');
});
