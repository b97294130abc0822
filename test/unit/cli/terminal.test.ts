import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { version } from '../../../package.json';
import { printError, terminalUi, usesColour } from '../../../src/cli/terminal.ts';
import { workIn } from './support.ts';

function terminal(isTTY = false) {
  const lines = [];
  return { isTTY, lines, write: (text) => lines.push(text) };
}

async function sayEverything(flags, stream, text) {
  const ui = terminalUi(flags, stream);
  for (const method of ['debug', 'info', 'print', 'warn', 'progress']) ui[method](`${method} ${text}`);
  await ui.phase(`phase ${text}`, async () => {});
  return stream.lines.map((line) => /(\w+) hello/.exec(stripVTControlCharacters(line))?.[1]);
}

test.each([
  [{}, false, ['print', 'warn']],
  [{}, true, ['print', 'warn', 'progress']],
  [{ verbose: true }, false, ['info', 'print', 'warn', 'progress', 'phase']],
  [{ debug: true }, false, ['debug', 'info', 'print', 'warn', 'progress', 'phase']],
])('with %j, on a terminal: %s', async (flags, isTTY, shown) => {
  expect(await sayEverything(flags, terminal(isTTY), 'hello')).toEqual(shown);
});

test('hostile text cannot steer the terminal', async () => {
  const stream = terminal();
  const hostile = 'a\x1b]52;c;x\x07\x9b2J\rb\x08\u202e\x1b[1A';
  await sayEverything({ debug: true }, stream, hostile);
  printError(hostile, stream);
  expect(stream.lines).toHaveLength(7);
  for (const line of stream.lines) expect(line).toContain('a\\x1b]52;c;x\\x07\\x9b2J\\x0db\\x08\\u202e\\x1b[1A');
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('on a terminal: %s, with %j, colour is %s', (isTTY, env, expected) => {
  expect(usesColour({ isTTY }, env)).toBe(expected);
});

describe('the built CLI', () => {
  test('prints its version, and help with examples', async () => {
    const { cofferdam } = workIn();
    expect(await cofferdam(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
    for (const command of [[], ['init'], ['check'], ['run']]) {
      expect(await cofferdam([...command, '--help'])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('Examples:\n  cofferdam '),
      });
    }
  });

  test.each([
    [[], 'Usage: cofferdam'],
    [['chek'], 'Did you mean check?'],
    [['check', '--alowlist', 'x'], 'Did you mean --allowlist?'],
    [['run'], 'missing required argument'],
    [['\x1b[2J'], "'\\x1b[2J'"],
  ])('%j is a usage error', async (args, expected) => {
    expect(await workIn().cofferdam(args)).toEqual({
      code: 125,
      stdout: '',
      stderr: expect.stringContaining(expected),
    });
  });
});
