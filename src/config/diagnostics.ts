import type { Diagnostic } from './types.ts';

/** `file:line:column: message`, and the fix on indented lines below. */
export function formatDiagnostic({ file, line, column, message, fix }: Diagnostic): string {
  const head = `${file}:${line}:${column}: ${message}`;
  return fix ? `${head}\n  ${fix.replaceAll('\n', '\n  ')}` : head;
}
