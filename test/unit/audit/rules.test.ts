// Each rule has a file in cases/. A case starts at `--- title`, and each line that must have a finding of that rule
// ends in `=> severity` or `=> severity confidence`. Any other finding of the rule fails the case.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../../src/audit/rules/index.ts';
import { filesIn, findingsOf } from './support.ts';

function casesOf(id) {
  const [, ...parts] = readFileSync(new URL(`cases/${id}.txt`, import.meta.url), 'utf8').split(/^--- (.+)\n/m);
  return parts.flatMap((title, index) => (index % 2 === 0 ? [[title, parts[index + 1]]] : []));
}

const MARKER = / +=> (critical|high|medium|low|info)(?: (confirmed|likely|pattern-only))?$/;

describe.each(RULES.map(({ id }) => id))('%s', (id) => {
  test.each(casesOf(id))('%s', async (_, text) => {
    const marked = Object.entries(filesIn(text));
    const files = marked.map(([file, content]) => [file, content.replace(new RegExp(MARKER, 'gm'), '')]);
    const expected = marked.flatMap(([file, content]) =>
      content.split('\n').flatMap((line, index) => {
        const [, severity, confidence] = MARKER.exec(line) ?? [];
        return severity ? [{ at: `${file}:${index + 1}`, severity, confidence }] : [];
      }),
    );
    const findings = await findingsOf(id, Object.fromEntries(files));
    const found = findings.map(({ file, line, severity, confidence }) => {
      const at = `${file}:${line}`;
      return { at, severity, confidence: expected.find((one) => one.at === at)?.confidence && confidence };
    });
    const lines = (list) => list.map((one) => Object.values(one).join(' ').trim()).sort();
    expect(lines(found)).toEqual(lines(expected));
    for (const { path, fix, owasp } of findings) {
      expect([path.length > 0, fix.length > 0, owasp]).toEqual([true, true, expect.stringMatching(/^CICD-SEC-\d+: /)]);
    }
  });
});
