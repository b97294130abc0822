import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { ROOT, tokensOf } from './markdown.ts';

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text;

function anchorsOf(path) {
  const slugger = new Slugger();
  return tokensOf(path)
    .filter(({ type }) => type === 'heading')
    .map((heading) => slugger.slug(plainText(heading)));
}

function relativeLinksOf(page) {
  return tokensOf(join(ROOT, page))
    .filter(({ type, href }) => (type === 'link' || type === 'image') && !/^[a-z]+:/.test(href))
    .map(({ href }) => decodeURI(href));
}

function resolves(page, link) {
  const [file, anchor] = link.split('#');
  const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return existsSync(path) && (!anchor || (path.endsWith('.md') && anchorsOf(path).includes(anchor)));
}

test.each(['.', 'docs'].flatMap(pagesIn))('every relative link and anchor in %s resolves', (page) => {
  expect(relativeLinksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the README leads to every page of the manual', () => {
  const linked = relativeLinksOf('README.md').map((link) => link.split('#')[0]);
  expect(pagesIn('docs').filter((page) => !linked.includes(page))).toEqual([]);
});
