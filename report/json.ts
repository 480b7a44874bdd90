import type { Cause, Finding } from '../core/findings';
import type { Compiler, FileOutcome, FileResult } from '../core/outcome';
import { causeOfFinding, causesOf } from './causes';
import { errorCountsOf, type ErrorCounts } from './repair-details';
import { summaryOf, type Run, type Summary } from './run';

/** Public and stored: later releases may add keys, and must keep these. */
export interface JsonReport {
  version: 1;
  summary: Summary;
  /** Of `fix` and `migrate`, like `compilers`. */
  errors?: ErrorCounts;
  compilers?: Compiler[];
  /** The largest first, with how many findings and files have each. Absent if there are none. */
  causes?: (Cause & { findings: number; files: number })[];
  files: FileOutcome[];
}

function entryOf(finding: Finding, file: FileResult): Finding {
  const { id, severity, line, column, message, hint } = finding;
  const cause = causeOfFinding(finding, file);
  return { id, severity, line, column, message, hint, ...(cause && { cause }) };
}

export function jsonReportOf(run: Run): JsonReport {
  const { repairs } = run;
  const causes = causesOf(run).map((cause) => ({ ...cause, findings: cause.findings.length }));
  const files = run.files.map((file) => {
    const { path, output, status, reason, findings } = file;
    return {
      path,
      ...(output === undefined ? {} : { output }),
      status,
      ...(reason === undefined ? {} : { reason }),
      findings: findings.map((finding) => entryOf(finding, file)),
    };
  });
  return {
    version: 1,
    summary: summaryOf(run),
    ...(repairs && { errors: errorCountsOf(repairs, run.files), compilers: repairs.compilers ?? [] }),
    ...(causes.length > 0 && { causes }),
    files,
  };
}

export function render(run: Run): string {
  return `${JSON.stringify(jsonReportOf(run), null, 2)}\n`;
}
