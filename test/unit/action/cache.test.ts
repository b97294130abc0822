import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { ActionsCache, scopesOf } from '../../../src/action/cache/index.ts';
import { folderWith } from '../../support/folders.ts';
import { mergeGroup, onRef, pullRequest } from '../../support/github/events.ts';
import { githubWith } from '../../support/github/fixture.ts';
import { jobFor } from './job.ts';

// The client is the built one, which lies beside the bundle and not beside the source.
vi.mock('node:url', async (original) => {
  const url = await original();
  const fileURLToPath = (path) => url.fileURLToPath(String(path).replace('src/action/cache/', 'dist/'));
  return { ...url, fileURLToPath };
});

const HASH = 'a'.repeat(64);
const MAIN = { policyBranch: 'main', defaultBranch: 'main' };

async function save(github, content, options = {}) {
  const job = jobFor(github, onRef(github), options);
  const folder = folderWith();
  writeFileSync(join(folder, 'layer'), content);
  await new ActionsCache(job, MAIN).save(HASH, folder);
  return job.log.notes;
}

async function restore(github, event, options = {}) {
  const job = jobFor(github, event, options);
  const folder = folderWith();
  const hit = await new ActionsCache(job, MAIN).restore(HASH, folder);
  expect(readdirSync(folder)).toEqual(hit ? ['layer'] : []);
  expect([readdirSync(job.folder), readdirSync(process.env.GITHUB_WORKSPACE)]).toEqual([[], []]);
  return { content: hit && readFileSync(join(folder, 'layer'), 'utf8'), notes: job.log.notes };
}

let pushed = [];

/** The cache as a push leaves it. That run is made once. */
async function filled() {
  const github = await githubWith();
  if (pushed.length === 0) expect(await save(github, 'genuine')).toEqual([]);
  else github.cache.entries = [...pushed];
  pushed = [...github.cache.entries];
  return github;
}

/** What another job could save: a well-formed entry with a layer of its own, and a file to be written on the host. */
function forgery(github, ref) {
  const [folder, target] = [folderWith(), join(folderWith(), 'written-by-tar')];
  writeFileSync(join(folder, 'layer'), 'forged');
  writeFileSync(target, 'forged');
  const bytes = execFileSync('tar', ['-czP', '-C', folder, 'layer', target]);
  rmSync(target);
  const [genuine] = github.cache.entries;
  const key = genuine.key.slice(0, -64) + createHash('sha256').update(bytes).digest('hex');
  return { entry: { ...genuine, ref, key, bytes }, escaped: () => existsSync(target) };
}

const refused = (why) => ({ content: false, notes: [expect.stringMatching(why)] });
const GENUINE = { content: 'genuine', notes: [] };

test('a push fills the cache for every pull request, with no permission but contents: read', async () => {
  const github = await filled();
  const first = pullRequest(github, { a: '1' });
  for (const event of [first, first, pullRequest(github, { b: '1' }, { fork: true })]) {
    expect(await restore(github, event)).toEqual(GENUINE);
  }
  expect(github.cache.entries.filter(({ ref }) => ref === first.ref)).toHaveLength(1);
});

test('the summary calls it a hit only if the image came from the entry', async () => {
  const github = await filled();
  const cache = new ActionsCache(jobFor(github, onRef(github)), MAIN);
  await cache.restore(HASH, folderWith());
  const results = [{ source: 'cache' }, { source: 'built' }, undefined].map((image) => cache.resultFor(image));
  expect(results).toEqual(['hit', 'expired or unusable', 'expired or unusable']);
});

test('a rebuilt image gets a key of its own, and is the one that the next run finds', async () => {
  const github = await filled();
  expect(await save(github, 'rebuilt')).toEqual([]);
  expect(new Set(github.cache.entries.map(({ key }) => key)).size).toBe(2);
  expect((await restore(github, onRef(github))).content).toBe('rebuilt');
});

describe.each([
  ['without', false],
  ['with', true],
])('%s actions: read', (_, actionsRead) => {
  test("an entry in the pull request's own scope is never downloaded", async () => {
    const github = await filled();
    github.rest.actionsRead = actionsRead;
    const event = pullRequest(github, { a: '1' });
    github.cache.entries.push(forgery(github, event.ref).entry);
    expect(await restore(github, event)).toEqual(refused(/an entry was left alone/));
    expect(github.requests.filter((request) => request.startsWith('GET /account/'))).toEqual([]);
  });

  test("an unprotected base branch's entry is not used", async () => {
    const github = await filled();
    github.rest.actionsRead = actionsRead;
    github.repository.commit('mine', { a: '1' });
    github.cache.entries.push(forgery(github, 'refs/heads/mine').entry);
    expect(await restore(github, pullRequest(github, {}, { base: 'mine' }))).toEqual(refused(/left alone/));
  });

  test("a job that may only read the cache gets main's entry if it can ask whose that is", async () => {
    const github = await filled();
    github.rest.actionsRead = actionsRead;
    const result = await restore(github, pullRequest(github, { a: '1' }), { cacheMode: 'read' });
    expect(result).toEqual(actionsRead ? GENUINE : refused(/actions: read/));
  });
});

test('other bytes, put under a genuine key between the check and the download, are never unpacked', async () => {
  const github = await filled();
  github.rest.actionsRead = true;
  const event = pullRequest(github, { a: '1' });
  const { entry, escaped } = forgery(github, event.ref);
  github.cache.before = (_, key) => {
    if (key === github.cache.entries[0].key) github.cache.entries.push({ ...entry, key });
  };
  expect(await restore(github, event)).toEqual(refused(/does not match the digest/));
  expect(escaped()).toBe(false);
});

test('a cache that is down, refuses or is absent costs a warning', async () => {
  const github = await githubWith();
  expect(await save(github, 'x', { cacheMode: 'read', env: { ACTIONS_CACHE_MODE: '' } })).toEqual([
    expect.stringMatching(/not saved.*cache write denied/),
  ]);
  const target = pullRequest(github, {}, { name: 'pull_request_target' });
  expect(await restore(github, target)).toEqual(refused(/cache-mode is "read".*\n.*"push"/));
  expect(await restore(github, onRef(github), { enterprise: true })).toEqual(refused(/this runner has none/));
  github.cache.failure = 429;
  expect(await restore(github, onRef(github))).toEqual(refused(/cannot be used.*429/));
});

test('a pull request that misses is told what fills the cache, and saves nothing', async () => {
  const github = await githubWith();
  const event = pullRequest(github, { a: '1' });
  expect(await restore(github, event)).toEqual(refused(/refs\/heads\/main.*"push"/));
  expect(new ActionsCache(jobFor(github, event), MAIN).save).toBeUndefined();
});

test('a signal ends a call that hangs', async () => {
  const github = await githubWith();
  const stop = new AbortController();
  github.cache.before = () => new Promise(() => stop.abort('SIGINT'));
  expect(await restore(github, onRef(github), { signal: stop.signal })).toEqual({ content: false, notes: [] });
});

test("only a trusted branch's own scope is taken on trust", async () => {
  const github = await githubWith();
  const branch = 'mine';
  for (const ref of [branch, 'refs/tags/main']) github.repository.commit(ref, { a: '1' });
  const ownIsTrusted = (event) => scopesOf(jobFor(github, event), MAIN).ownIsTrusted;
  const merged = { ...pullRequest(github, {}), ref: 'refs/heads/main' };
  const untrusted = [onRef(github, 'push', `refs/heads/${branch}`), onRef(github, 'push', 'refs/tags/main')];
  expect([...untrusted, mergeGroup(github, {}), merged].map(ownIsTrusted)).toEqual([false, false, false, false]);
  const trusted = [onRef(github), onRef(github, 'schedule'), pullRequest(github, {}, { name: 'pull_request_target' })];
  expect(trusted.map(ownIsTrusted)).toEqual([true, true, true]);
});
