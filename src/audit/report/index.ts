import type { AuditResult } from '../finding.ts';
import { githubReport } from './github.ts';
import { jsonReport } from './json.ts';
import { markdownReport } from './markdown.ts';
import { sarifReport } from './sarif.ts';
import { type Styles, terminalReport } from './terminal.ts';

export const REPORTS = {
  text: terminalReport,
  json: jsonReport,
  sarif: sarifReport,
  markdown: (result) => markdownReport(result),
  github: githubReport,
} satisfies Record<string, (result: AuditResult, styles: Styles) => string>;
