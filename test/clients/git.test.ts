import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { git, scratchFolder } from '../support/cli.ts';
import { podman } from '../support/engines.ts';
import { GitService } from '../support/github/git-service.ts';
import { guarded, sandbox, serve, TOKEN } from './support.ts';

const PRELUDE = `cd /tmp
  git config --global user.name Test; git config --global user.email test@example.com
  git config --global credential.helper '!f() { echo username=x-access-token; echo "password=$TOKEN"; }; f'
  url=https://git.example.test/repo.git`;

/** An empty repository behind git's own server, with the batch and basic transfer parts of LFS. */
async function startForge() {
  const gitDir = scratchFolder();
  git(podman, gitDir, 'init', '--bare', '--initial-branch=main');
  git(podman, gitDir, 'config', 'http.receivepack', 'true');
  const service = new GitService(gitDir, TOKEN);
  const objects = new Map();

  const lfs = (path, body) =>
    guarded((request, response) => {
      if (path === 'objects/batch') {
        const { operation, objects: wanted } = JSON.parse(body);
        const actions = (oid) => ({ [operation]: { href: `https://git.example.test/repo.git/info/lfs/data/${oid}` } });
        response.setHeader('content-type', 'application/vnd.git-lfs+json');
        response.end(JSON.stringify({ objects: wanted.map((each) => ({ ...each, actions: actions(each.oid) })) }));
      } else if (!path.startsWith('data/')) response.writeHead(404).end();
      else if (request.method === 'GET') response.end(objects.get(path.slice(5)));
      else {
        objects.set(createHash('sha256').update(body).digest('hex'), body);
        response.end();
      }
    });

  const origin = await serve(async (request, response) => {
    const url = new URL(request.url, 'https://git.example.test');
    const path = url.pathname.replace('/repo.git', '');
    const body = await buffer(request);
    if (path.startsWith('/info/lfs/')) lfs(path.slice('/info/lfs/'.length), body)(request, response);
    else await service.handle({ request, response, url, body }, path);
  });
  return { gitDir, objects, hosts: { 'git.example.test': origin } };
}

test.each(['HTTP/1.1', 'HTTP/2'])('git clones and pushes over %s, with the secret inside Basic', async (version) => {
  const { gitDir, hosts } = await startForge();
  // More than git's 1 MiB buffer, so that the push is a probe and then a body of unknown length.
  const { stdout } = await sandbox(
    `${PRELUDE}
     git config --global http.version ${version}
     git clone -q $url first; head -c 3000000 /dev/urandom >first/data
     git -C first add data; git -C first commit -qm Add; git -C first push -q origin HEAD:main
     git clone -q $url second; cmp first/data second/data; git -C second rev-parse HEAD`,
    { hosts },
  );
  expect(stdout.trim()).toBe(git(podman, gitDir, 'rev-parse', 'main'));
});

test('git LFS pushes and fetches an object', async () => {
  const { objects, hosts } = await startForge();
  const { stdout } = await sandbox(
    `${PRELUDE}
     { git lfs install --skip-repo; git clone -q $url first; cd first; git lfs track data
       head -c 5000000 /dev/urandom >data; git add .; git commit -qm Add; git push -q origin HEAD:main
       git clone -q $url ../second; cmp data ../second/data; } >&2
     sha256sum <../second/data`,
    { hosts },
  );
  expect([...objects.keys()]).toEqual([stdout.slice(0, 64)]);
});

test('gh api follows pages, and posts', async () => {
  const api = await serve(
    guarded(async (request, response) => {
      response.setHeader('content-type', 'application/json');
      if (request.method === 'POST') return response.end(await buffer(request));
      if (request.url.endsWith('page=2')) return response.end('[{"title":"second"}]');
      response.setHeader('link', '<https://forge.example.test/api/v3/repos/a/b/issues?page=2>; rel="next"');
      response.end('[{"title":"first"}]');
    }),
  );
  const { stdout } = await sandbox(
    `export GH_HOST=forge.example.test GH_ENTERPRISE_TOKEN=$TOKEN
     gh api --paginate repos/a/b/issues --jq '.[].title'
     gh api repos/a/b/issues -f title=third --jq .title`,
    { hosts: { 'forge.example.test': api } },
  );
  expect(stdout).toBe('first\nsecond\nthird\n');
});
