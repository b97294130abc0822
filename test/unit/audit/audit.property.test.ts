import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { fixedBytes } from '../../../src/audit/fix/apply.ts';
import { inert } from '../../../src/audit/report/text.ts';
import { check } from '../../support/property.ts';
import { readRunnerLog } from '../../support/runner-log.ts';
import { audit } from './support.ts';

const TITLE = '${{ github.event.issue.title }}';
const soup = (...tokens) => fc.array(fc.constantFrom(...tokens), { maxLength: 14 }).map((parts) => parts.join(''));
const script = soup(
  ...[
    TITLE,
    TITLE,
    '${{',
    '}}',
    'echo ',
    'echo ',
    'cd ',
    'git checkout ',
    'printf %s',
    'eval ',
    'cat ',
    '$A',
    'A=',
    '$GITHUB_ENV',
    'x',
    'é',
  ],
  ...[
    ' ',
    ' ',
    '\n',
    '"',
    '"',
    "'",
    '\\',
    '`',
    '$(',
    ')',
    '{',
    '}',
    '[[ ',
    ' ]]',
    ' =~ ',
    '|',
    ';',
    '>>',
    '<<x',
    '#',
    ': ',
  ],
);

test('any shape of YAML is audited or refused, and never breaks the audit', async () => {
  const key = fc.constantFrom(
    ...'if needs uses with env run steps parallel strategy matrix include outputs secrets permissions runs-on'.split(
      ' ',
    ),
    ...'environment container shell id ref path script constructor __proto__'.split(' '),
  );
  const word = fc.constantFrom(
    '',
    'a',
    'b',
    'actions/checkout@v4',
    'actions/github-script@v7',
    'a/cofferdam@v1',
    './',
    'inherit',
    '${{ matrix.ref.* }}',
    '${{ constructor.x }}',
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      word,
      script,
      fc.array(tie('node'), { maxLength: 3 }),
      fc.dictionary(key, tie('node'), { maxKeys: 4 }),
    ),
  }));
  const mapping = fc.dictionary(key, node, { maxKeys: 5 });
  await check(
    fc.asyncProperty(mapping, fc.array(mapping, { maxLength: 3 }), async (job, steps) => {
      const { errors } = await audit(
        stringify({ on: ['issue_comment', 'pull_request'], jobs: { a: job, b: { ...job, steps } } }),
      );
      expect(errors).toEqual([]);
    }),
  );
});

test('a fix changes only the script and its env, and leaves nothing more to fix', async () => {
  const style = fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED');
  const fixable = async (text) => (await audit(text)).findings.filter(({ rewrite }) => rewrite);
  await check(
    fc.asyncProperty(script, style, async (rest, defaultStringType) => {
      const steps = [{ run: `echo "${TITLE}"\n${rest}` }, { run: 'date' }];
      const text = stringify(
        { on: 'issues', jobs: { a: { 'runs-on': 'ubuntu-latest', steps } } },
        { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 40 },
      );
      const findings = await fixable(text);
      if (findings.length === 0) return;
      const fixed = fixedBytes(
        findings[0].place.file,
        findings.map(({ rewrite }) => rewrite),
      );
      const [first, second] = parse(String(fixed)).jobs.a.steps;
      // What the file says, which is not always what went in: stringify can add a backslash to a blank line.
      const [written] = parse(text).jobs.a.steps;
      const bare = (run) =>
        run
          .replace(/\$\{\{.*?\}\}|\$\{\w*ISSUE_TITLE\w*\}/gs, '@')
          .replace(/["']/g, '')
          .trimEnd();
      expect([bare(first.run), Object.keys(first), second]).toEqual([bare(written.run), ['run', 'env'], steps[1]]);
      expect(await fixable(fixed)).toEqual([]);
    }),
  );
});

test('no text becomes a command to the runner', async () => {
  const text = soup(
    '::',
    ':',
    '##[',
    '#',
    '[',
    ']',
    'error',
    ' ',
    '\n',
    '\r',
    '\u0085',
    '\u00a0',
    '\u200b',
    '\u00ad',
    '\0',
  );
  await check(fc.property(text, (value) => void expect(readRunnerLog(`${inert(value)}\n`).commands).toEqual([])));
});
