// The steps of `migrate` that join a conversion and the repairs after it.
import { join, resolve } from 'node:path';
import { compareFindings, type Finding } from '../../core/findings';
import type { FileResult } from '../../core/outcome';
import type { Formatter } from '../../fixes';
import { markerOf } from '../../project/marker';
import type { ConvertResult } from '../convert';
import { git, recordsOf, requireCommitted, requireWorkTree } from '../../disk/git';
import { stemOf } from '../../disk/paths';
import { formatWithPrettier, hasPrettierConfig } from '../../toolchain/prettier';
import { readIfPossible } from '../../disk/read';
import { isDeclarationsPath, loadFixes } from './repair';

/**
 * Throws a Refusal unless git could bring back the TypeScript files that are there already. The outputs of an
 * earlier run that was not committed pass: git still has their originals.
 */
export function requireUndoable(paths: readonly string[], directory: string, cwd: string): void {
  const top = requireWorkTree(directory, cwd);
  const converted = new Set(
    recordsOf(git(top, ['ls-files', '-z', '--deleted'])).map((path) => stemOf(join(top, path))),
  );
  const isGenerated = (path: string): boolean =>
    isDeclarationsPath(path) || markerOf(readIfPossible(path)?.text ?? '') !== undefined;
  requireCommitted(
    paths.filter((path) => !converted.has(stemOf(path)) && !isGenerated(path)),
    cwd,
  );
}

/** The files as a conversion leaves them, whether or not it wrote them. */
export function overlayOf(
  { files, sideEffects }: ConvertResult,
  cwd: string,
): Map<string, string | undefined> {
  const overlay = new Map(sideEffects.map(({ path, after }) => [resolve(cwd, path), after]));
  for (const { path, output, after } of files) {
    if (output !== undefined) overlay.set(resolve(cwd, path), undefined).set(resolve(cwd, output), after);
  }
  return overlay;
}

/** Formats the files that the migration changes, where the project has a Prettier config. */
export function formatterOf(converted: ReadonlySet<string>): Formatter {
  return async (path, text, isRepaired) => {
    const isWanted = (isRepaired || converted.has(resolve(path))) && (await hasPrettierConfig(path));
    return isWanted ? formatWithPrettier(text, path) : { code: text, findings: [] };
  };
}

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
