import { type AuditResult, scoreOf } from '../finding.ts';
import { inertJson } from './text.ts';

export function jsonReport({ findings, files, ignored, baselined, notFollowed, errors }: AuditResult): string {
  return inertJson({
    version: 1,
    findings: findings.map((finding) => {
      const { rule, severity, confidence, file, line, column, message, path, fingerprint, owasp, guards, fix } =
        finding;
      return {
        rule,
        severity,
        confidence,
        file,
        line,
        column,
        message,
        path,
        fingerprint,
        owasp,
        guards,
        fix,
        fixable: finding.rewrite !== undefined,
      };
    }),
    ...scoreOf(findings),
    files,
    ignored,
    baselined,
    notFollowed,
    errors,
  });
}
