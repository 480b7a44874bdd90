// What the reports tell of, and the ways in which they count and group it.
import { SEVERITIES, type Finding, type Severity } from '../core/findings';
import type { FileOutcome, FileResult, RepairSummary } from '../core/outcome';

export interface Run {
  /** `convert`, `fix`, `migrate`, `setup` or `sync`. */
  command: string;
  dryRun: boolean;
  /** A failed file tells where it failed by a finding. */
  files: FileResult[];
  /** Of `fix` and `migrate`. */
  repairs?: RepairSummary;
  /** More lines for the summary of a Markdown or HTML report, such as the commits made. */
  details?: readonly string[];
}

export type Summary = Record<FileOutcome['status'], number>;

export interface PlacedFinding extends Finding {
  path: string;
}

/** The findings of one kind. */
export interface Group {
  id: string;
  severity: Severity;
  findings: PlacedFinding[];
}

export const rankOf = (severity: Severity): number => SEVERITIES.indexOf(severity);

export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

export function sum<T>(items: readonly T[], valueOf: (item: T) => number | undefined): number {
  return items.reduce((total, item) => total + (valueOf(item) ?? 0), 0);
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function withStatus({ files }: Run, status: FileOutcome['status']): FileResult[] {
  return files.filter((file) => file.status === status);
}

export function summaryOf(run: Run): Summary {
  const count = (status: FileOutcome['status']): number => withStatus(run, status).length;
  return { converted: count('converted'), skipped: count('skipped'), failed: count('failed') };
}

/** Whether a finding is at least as serious as `severity`: the test of `--fail-on`. */
export function reaches({ files }: Run, severity: Severity): boolean {
  return files.some(({ findings }) =>
    findings.some((finding) => rankOf(finding.severity) >= rankOf(severity)),
  );
}

/** The findings of the files that did not fail, by kind: the most serious first, then the most frequent. */
export function groupsOf({ files }: Run): Group[] {
  const all = files
    .filter(({ status }) => status !== 'failed')
    .flatMap(({ path, findings }) => findings.map((finding) => ({ ...finding, path })));
  return [...groupBy(all, ({ id, severity }) => `${id} ${severity}`).values()]
    .map((findings) => ({ id: findings[0].id, severity: findings[0].severity, findings }))
    .sort(
      (a, b) =>
        rankOf(b.severity) - rankOf(a.severity) ||
        b.findings.length - a.findings.length ||
        compareText(a.id, b.id),
    );
}

/** A tool that is too old stops the project from building, so every report opens with these. */
export const isUpgrade = ({ id }: { id: string }): boolean => id === 'upgrade-needed';

export const upgradesOf = ({ files }: Run): PlacedFinding[] =>
  files.flatMap(({ path, findings }) => findings.filter(isUpgrade).map((finding) => ({ ...finding, path })));

/** A file's findings. A failure without a place, such as a file that cannot be read, gets one at the start. */
export function findingsOf({ status, reason, findings }: FileOutcome): Finding[] {
  if (status !== 'failed' || findings.length > 0) return findings;
  const hint = 'The file was left as it was. Remove the cause and run the command again.';
  return [
    { id: 'failed', severity: 'untranslatable', line: 1, column: 1, message: reason ?? 'Failed', hint },
  ];
}

export function failuresOf(run: Run): PlacedFinding[] {
  return withStatus(run, 'failed').flatMap((file) =>
    findingsOf(file).map((finding) => ({ ...finding, path: file.path })),
  );
}

/** The skipped files by reason, the most frequent first. None for `fix` and `setup`, where they need no explaining. */
export function skipsOf(run: Run): [reason: string, files: FileResult[]][] {
  const skipped = ['fix', 'setup'].includes(run.command) ? [] : withStatus(run, 'skipped');
  const byReason = groupBy(skipped, ({ reason }) => reason ?? 'No reason given');
  return [...byReason].sort(([, a], [, b]) => b.length - a.length);
}
