// Joins what a conversion and the repairs after it say of each file.
import { compareFindings, type Finding } from '../../core/findings';
import type { FileResult } from '../../core/outcome';
import { loadFixes } from './repair';

/** Findings of the repairs, moved to where their code was before the conversion. */
function traceBack(findings: readonly Finding[], { before = '', after = '' }: FileResult): Finding[] {
  if (findings.length === 0) return [];
  const trace = loadFixes().tracePositions(before, after);
  return findings.map((finding) => ({ ...finding, ...trace(finding) }));
}

/** One entry for each file, under the name that it had before the migration. */
export function mergeResults(conversions: readonly FileResult[], fixes: readonly FileResult[]): FileResult[] {
  const unmatched = new Map(fixes.map((file) => [file.path, file]));
  const merged = conversions.map((converted) => {
    const fixed = unmatched.get(converted.output ?? '');
    if (!fixed) return converted;
    unmatched.delete(fixed.path);
    const findings = traceBack(fixed.findings, converted);
    if (fixed.status === 'failed')
      return { ...converted, status: fixed.status, reason: fixed.reason, findings };
    return {
      ...converted,
      after: fixed.after,
      findings: [...converted.findings, ...findings].sort(compareFindings),
    };
  });
  const others = [...unmatched.values()].filter(
    ({ status, findings }) => status !== 'skipped' || findings.length > 0,
  );
  return [...merged, ...others].sort((a, b) => (a.path < b.path ? -1 : 1));
}
