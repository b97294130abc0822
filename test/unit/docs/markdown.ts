import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { marked } from 'marked';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Every token of a Markdown file, nested ones too, in order. */
export function tokensOf(path) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(path, 'utf8')), (token) => void tokens.push(token));
  return tokens;
}
