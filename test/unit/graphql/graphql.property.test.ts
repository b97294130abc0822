import fc from 'fast-check';
import { buildSchema, executeSync, parse } from 'graphql';
import { expect, test } from 'vitest';
import { check } from '../../support/property.ts';
import { judge, judgeQuery } from './judge.ts';

const WORDS = 'query mutation fragment on viewer drop A ... { } ( ) [ ] : $a @skip " """ \\ # \r \n'.split(' ');
const soup = fc.array(fc.constantFrom(...WORDS), { size: 'medium' }).map((words) => words.join(' '));

test('any body is allowed or refused, with a short message', () => {
  const query = fc.oneof(soup, fc.string({ unit: 'binary' }), fc.jsonValue());
  const fields = fc.record(
    { query, variables: fc.jsonValue(), extensions: fc.jsonValue() },
    { requiredKeys: ['query'] },
  );
  return check(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), fc.json(), fields.map(JSON.stringify)), async (body) => {
      expect((await judge(body)).length).toBeLessThan(1000);
    }),
    1000,
  );
});

test('a mutation is allowed exactly when a server would run no unlisted field for it', () => {
  const schema = buildSchema('type Query { viewer: Int } type Mutation { createIssue: Int, drop: Int }');
  const selections = (spreads) =>
    fc.letrec((tie) => ({
      set: fc.array(tie('one'), { minLength: 1, maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
      one: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('createIssue', 'a: createIssue', '# drop\ncreateIssue', 'b: drop', ...spreads),
        tie('set').map((set) => `... on Mutation ${set}`),
      ),
    })).set;
  return check(
    fc.asyncProperty(selections(['...A', '...B']), selections(['...B']), selections([]), async (root, a, b) => {
      const query = `mutation ${root} fragment A on Mutation ${a} fragment B on Mutation ${b}`;
      let dropped = false;
      const drop = () => {
        dropped = true;
      };
      executeSync({ schema, document: parse(query), rootValue: { drop } });
      expect((await judgeQuery(query)) === 'allowed').toBe(!dropped);
    }),
  );
});
