// What is left to do, grouped by the change that would remove it.
import type { Cause, Finding } from '../../core/findings';
import type { FileResult } from '../../core/outcome';
import { compareText, groupBy, type PlacedFinding, type Run } from '../run';
import { readError } from './from-message';

export interface CauseGroup extends Cause {
  findings: [PlacedFinding, ...PlacedFinding[]];
  /** How many files have them. */
  files: number;
}

const COMPILER_ERRORS = new Set(['suppressed-error', 'remaining-error']);

/** Many files have a `Props` of their own, and those are not one cause. */
function declaresPrivately({ after = '' }: FileResult, subject: string): boolean {
  const name = /^[\w$]+/.exec(subject)?.[0].replaceAll('$', '\\$');
  return name !== undefined && new RegExp(`^(type|interface) ${name}(?![\\w$])`, 'm').test(after);
}

/** Undefined for a finding that is no compiler error and names no cause. */
export function causeOfFinding({ id, message, cause }: Finding, file: FileResult): Cause | undefined {
  if (cause || !COMPILER_ERRORS.has(id)) return cause;
  const { kind, label, subject = '' } = readError(message);
  const isLocal = subject === '' || declaresPrivately(file, subject);
  return { key: [kind, subject, isLocal ? (file.output ?? file.path) : ''].filter(Boolean).join(':'), label };
}

/** The largest first. */
export function causesOf({ files }: Run): CauseGroup[] {
  const caused = files.flatMap((file) =>
    file.findings.flatMap((finding) => {
      const cause = causeOfFinding(finding, file);
      return cause ? [{ ...finding, path: file.path, cause }] : [];
    }),
  );
  return [...groupBy(caused, ({ cause }) => cause.key).values()]
    .map((findings) => ({
      ...findings[0].cause,
      findings,
      files: new Set(findings.map(({ path }) => path)).size,
    }))
    .sort((a, b) => b.findings.length - a.findings.length || compareText(a.key, b.key));
}
