import type { FileOutcome } from '../core/outcome';
import { summaryOf, type Run, type Summary } from './run';

/** Public and stored: later releases may add keys, and must keep these. */
export interface JsonReport {
  version: 1;
  summary: Summary;
  files: FileOutcome[];
}

export function jsonReportOf(run: Run): JsonReport {
  const files = run.files.map(({ path, output, status, reason, findings }) => ({
    path,
    ...(output === undefined ? {} : { output }),
    status,
    ...(reason === undefined ? {} : { reason }),
    findings: findings.map(({ id, severity, line, column, message, hint }) => ({
      id,
      severity,
      line,
      column,
      message,
      hint,
    })),
  }));
  return { version: 1, summary: summaryOf(run), files };
}

export function render(run: Run): string {
  return `${JSON.stringify(jsonReportOf(run), null, 2)}\n`;
}
