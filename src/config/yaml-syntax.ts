// YAML's syntax errors, in the words of someone who wants the file mended.
import { type Document, isScalar, LineCounter, parseAllDocuments, type YAMLError } from 'yaml';
import type { Findings, Place } from './diagnostics.ts';

export interface ParsedYaml {
  /** Undefined for a file with nothing but comments. */
  document: Document.Parsed | undefined;
  placeOf(offset: number): Place;
}

/** Tabs and no-break spaces, which look like indentation and are none. */
const FALSE_INDENT = /^ *[\t\u00a0][ \t\u00a0]*(?=[^\s#])/gm;
const QUOTE_STARS = 'Put a pattern that starts with * in quotes: "*.example.com".';

const FIXES: Partial<Record<YAMLError['code'], string>> = {
  BAD_ALIAS: QUOTE_STARS,
  BAD_SCALAR_START: 'Put the value in quotes.',
  BAD_DQ_ESCAPE: "Use single quotes, in which a backslash is itself: 'a\\b'.",
  BLOCK_AS_IMPLICIT_KEY: 'Line this key up with its neighbours, and put a value that holds ": " in quotes.',
  MULTILINE_IMPLICIT_KEY: 'Write "key: value", with a space after the colon, lined up with its neighbours.',
};

function parse(file: string, text: string): ParsedYaml & { errors: YAMLError[]; second: number | undefined } {
  const lineCounter = new LineCounter();
  // The failsafe schema reads every value as the text that was written, so 1.10 stays 1.10 and `no` stays `no`.
  // Pretty errors would quote the line, which may hold a secret.
  const all = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter });
  const documents: Document.Parsed[] = all;
  const [document, second] = documents.filter(({ contents }) => contents && !(isScalar(contents) && !contents.value));
  return {
    document,
    second: second?.range[0],
    errors: 'empty' in all ? all.errors : documents.flatMap(({ errors }) => errors),
    placeOf(offset) {
      const { line, col } = lineCounter.linePos(offset);
      return { file, line, column: col };
    },
  };
}

/** Reports each false indent, then reads the file as it was meant, so that its other mistakes show too. */
function parseReindented(file: string, text: string, findings: Findings): ParsedYaml | undefined {
  for (const [index, line] of text.split('\n').entries()) {
    const [indent] = line.match(FALSE_INDENT) ?? [];
    if (indent === undefined) continue;
    const place = { file, line: index + 1, column: indent.search(/[^ ]/) + 1 };
    const what = indent.includes('\t') ? 'a tab' : 'a no-break space';
    findings.error(place, `This line is indented with ${what}, which YAML does not allow.`, 'Indent with spaces.');
  }
  for (const width of [2, 4]) {
    const spaces = (indent: string): string => indent.replaceAll('\t', ' '.repeat(width)).replaceAll('\u00a0', ' ');
    const parsed = parse(file, text.replace(FALSE_INDENT, spaces));
    if (parsed.errors.length === 0) return parsed;
  }
  return undefined;
}

/** Returns undefined, having reported why, where the file's structure cannot be made out. */
export function parseYaml(file: string, text: string, findings: Findings): ParsedYaml | undefined {
  const parsed = parse(file, text);
  const { errors, second, placeOf } = parsed;
  const tabbed = errors.length > 0 && text.search(FALSE_INDENT) >= 0 && /^ *\t+ *[^\s#]/m.test(text);
  if (tabbed || /^ *\u00a0[ \u00a0]*[^\s#]/m.test(text)) return parseReindented(file, text, findings);

  const reportedLines = new Set<number>();
  for (const { code, message, pos } of errors) {
    const place = placeOf(pos[0]);
    // One slip often gives several errors on its line.
    if (reportedLines.has(place.line)) continue;
    reportedLines.add(place.line);
    // What follows a colon in the library's messages is text from the file.
    const cause = message.split(': ')[0];
    findings.error(
      place,
      `This is not valid YAML: ${cause}.`,
      FIXES[code] ?? 'Check indentation, brackets and quotes.',
    );
  }
  if (second !== undefined && errors.length === 0) {
    findings.error(placeOf(second), 'A second YAML document starts here.', 'Remove the --- line.');
  }
  return errors.length === 0 ? parsed : undefined;
}

export function unknownAliasFix(name: string): string {
  return /^[\w-]+$/.test(name)
    ? `Define the anchor &${name} above this line, or put the value in quotes.`
    : QUOTE_STARS;
}
