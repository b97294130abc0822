import { getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { judge, judgeQuery, rule } from './judge.ts';

const nested = (depth) => `${'{viewer'.repeat(depth)}${'}'.repeat(depth)}`;
const chain = (length, spreads) =>
  `{...F0} ${Array.from({ length }, (_, n) => `fragment F${n} on Query { ${`...F${n + 1} `.repeat(spreads)}}`).join(' ')}
   fragment F${length} on Query { viewer }`;

test.each([
  ['the short form of a query', '{ viewer { login } }'],
  ['a field that a pattern matches', 'query Q($o: String = "}") { repository(owner: $o) { id } }'],
  ['a listed mutation', 'mutation { createIssue(input: {title: "deleteRepository"}) { id } }'],
  ['an alias that is named like another field', 'mutation { deleteRepository: createIssue { id } }'],
  ['any field below the top', '{ viewer { organization { ...Elsewhere } } }'],
  ['fragments at the top', '{ ...A ... on Query { viewer } } fragment A on Query { ... { repository } }'],
  ['several listed operations', 'query A { viewer } mutation B { createIssue }'],
  ['comments, with CRLF', '# one\r\n{ viewer # two\tthree\n}'],
  ['block strings', 'mutation { createIssue(body: """say "hi" \\n # { """, title: """""") }'],
  ['the deepest nesting', nested(64)],
  ['fragments that expand to 2^60 fields', chain(60, 2)],
])('allows %s', async (_, query) => {
  expect(await judgeQuery(query)).toBe('allowed');
});

test.each([
  ['an unlisted query', '{ viewer organization }', /query field "organization".*graphql\.queries at .*yaml:3/],
  ['an unlisted mutation', 'mutation { deleteRepository }', /mutation field "deleteRepository".*graphql\.mutations/],
  ['a type with no list', 'subscription { viewer }', /subscription field "viewer"/],
  ['a field that is listed for another type', 'mutation { viewer }', /mutation field "viewer"/],
  ['a name in another case', '{ Viewer }', /"Viewer"/],
  ['unlisted introspection', getIntrospectionQuery(), /"__schema"/],
  ['a field behind an alias', 'mutation { createIssue: deleteRepository }', /"deleteRepository"/],
  ['a field in an inline fragment', 'mutation { ... on Mutation { ... { drop } } }', /"drop"/],
  ['a field in a fragment', 'mutation { ...A } fragment A on M { ...B } fragment B on M { drop }', /"drop"/],
  ['a fragment that a query may use', 'query A { ...F } mutation B { ...F } fragment F on T { viewer }', /mutation/],
  ['a field that is skipped', 'mutation { drop @skip(if: true) }', /"drop"/],
  ['an unlisted second operation', 'query A { viewer } mutation B { drop }', /"drop"/],
  ['a fragment that is missing', '{ ...Stored }', /"Stored" is not defined/],
  ['a fragment defined twice', '{ ...A } fragment A on Q { drop } fragment A on Q { viewer }', /defined twice/],
  ['a cycle of fragments', '{ ...A } fragment A on Q { ...B } fragment B on Q { ...A }', /spreads itself/],
  ['a long chain of fragments', chain(5000, 1), /deeper than 64/],
  ['deep selections', nested(65), /deeper than 64/],
  ['deep values', `{ viewer(a: ${'['.repeat(100_000)}) }`, /deeper than 64/],
  ['no operation', 'fragment A on Query { viewer }', /no operation/],
  ['a schema', '{ viewer } extend type Query { a: Int }', /only operations and fragments/],
  ['bad syntax', '{ viewer', /not valid GraphQL.*Expected Name/],
  ['a comment that ends at a bare CR', '{ viewer(a: #\r"""\n1) drop #""")\n}', /comment/],
  ['a comment with a line separator', '{ viewer #\u2028drop\n}', /comment/],
  ['a comment with a NUL, at the very end', '{ viewer } #\0mutation { drop }', /comment/],
  ['an escaped end of a block string', '{ viewer(a: """\\""") drop(b: """) }', /block string/],
  ['a block string that ends in four quotes', '{ viewer(a: ["""a""""]) drop(b: "]) }', /block string/],
])('refuses %s', async (_, query, message) => {
  expect(await judgeQuery(query)).toMatch(message);
});

test.each([
  ['variables and a name', '{"query":"{viewer}","variables":{"query":"a:\\"","b":[{}]},"operationName":"A"}'],
  ['nulls', '{"query":"{viewer}","variables":null,"operationName":null,"extensions":null}'],
  ["Apollo Client's name", '{"query":"{viewer}","extensions":{"clientLibrary":{"name":"@apollo/client"}}}'],
])('allows a body with %s', async (_, body) => {
  expect(await judge(body)).toBe('allowed');
});

test.each([
  ['a batch', '[{"query":"{viewer}"}]', /batch/],
  ['a repeated key', '{"query":"mutation{drop}","query":"{viewer}"}', /repeats a key/],
  ['a key repeated with an escape', '{"\\u0071uery":"mutation{drop}","query":"{viewer}"}', /repeats a key/],
  ['a key in another case', '{"query":"{viewer}","Query":"mutation{drop}"}', /key "Query"/],
  ['the id of a stored document', '{"query":"{viewer}","documentId":"1"}', /key "documentId"/],
  ['a persisted query', '{"query":"{viewer}","extensions":{"persistedQuery":{}}}', /extension "persistedQuery"/],
  ['extensions as text', '{"query":"{viewer}","extensions":"{}"}', /must be a JSON object/],
  ['a query that is no string', '{"query":["{viewer}"]}', /is a string/],
  ['deep variables', `{"query":"{viewer}","variables":${'['.repeat(9999)}${']'.repeat(9999)}}`, /deeper than 64/],
  ['null', 'null', /JSON object/],
  ['nothing', '', /not JSON/],
  ['a second value', '{"query":"{viewer}"}{"query":"mutation{drop}"}', /not JSON/],
  ['bytes that are not UTF-8', Buffer.from('{"query":"{viewer #\xc0\x8a drop\\n}"}', 'latin1'), /not UTF-8/],
])('refuses a body with %s', async (_, body, message) => {
  expect(await judge(body)).toMatch(message);
});

test('one rule must allow the whole request', async () => {
  const rules = [rule({ queries: ['*'] }), rule({ mutations: ['createIssue'] })];
  expect(await judgeQuery('{ anything }', rules)).toBe('allowed');
  expect(await judgeQuery('mutation { createIssue }', rules)).toBe('allowed');
  expect(await judgeQuery('query A { viewer } mutation B { createIssue }', rules)).toMatch(/not allowed/);
  expect(await judgeQuery('{ viewer }', [])).toMatch(/No rule/);
});
