// What the repairs did, in figures and in the summary's lines.
import { posix } from 'node:path';
import type { Compiler, RepairSummary } from '../core/outcome';
import { compareText, groupBy, sum, type Run } from './run';
import { counted, formatNumber } from './wording';

export const FATES = ['repaired', 'suppressed', 'failing'] as const;

/** What became of the compiler's errors. The fates add up to `found`. */
export type ErrorCounts = Record<'found' | (typeof FATES)[number], number>;

const SHOWN_CLUSTERS = 5;

export function errorCountsOf(repairs: RepairSummary, files: Run['files']): ErrorCounts {
  const suppressed =
    repairs.errorsSuppressed ??
    sum(files, ({ findings }) => findings.filter(({ id }) => id === 'suppressed-error').length);
  // A repair may uncover errors, so this is what the repairs gained on balance.
  const repaired = Math.max(0, repairs.errorsBefore - suppressed - repairs.errorsLeft);
  const failing = repairs.errorsLeft + repairs.projectErrors.length;
  return { found: repaired + suppressed + failing, repaired, suppressed, failing };
}

/** Each name with its count, the largest first. */
export function ranked(names: readonly string[]): [name: string, count: number][] {
  return [...groupBy(names, (name) => name)]
    .map(([name, { length }]): [string, number] => [name, length])
    .sort(([a, first], [b, second]) => second - first || compareText(a, b));
}

/** Such as `a 5, b 2`. */
function ranking(names: readonly string[], limit = Infinity): string {
  return ranked(names)
    .slice(0, limit)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
}

function describeCompiler({ version, isInstalled, standsInFor }: Compiler): string {
  if (isInstalled) return `the project's TypeScript ${version}`;
  const remark = standsInFor
    ? `with the defaults of the project's ${standsInFor}`
    : 'since none is installed';
  return `flowshift's own TypeScript ${version}, ${remark}`;
}

export function checkedWith({ compilers = [] }: RepairSummary): string | undefined {
  const names = [...new Set(compilers.map(describeCompiler))];
  return names.length > 0 ? `Checked with ${names.join(' and ')}.` : undefined;
}

export function suppressionsLineOf({ suppressions }: RepairSummary): string {
  const spread = `${formatNumber(suppressions.length)}, in ${counted(new Set(suppressions).size, 'file')}`;
  return `Suppressions left: ${suppressions.length > 0 ? spread : 'none'}.`;
}

export const projectErrorLinesOf = ({ projectErrors }: RepairSummary): string[] =>
  projectErrors.map((message) => `No repair or suppression can remove this error: ${message}`);

function errorsLineOf(counts: ErrorCounts): string {
  if (counts.found === 0) return 'Compiler errors: none.';
  const parts = (['found', ...FATES] as const).map((fate) => `${formatNumber(counts[fate])} ${fate}`);
  return `Compiler errors: ${parts.join(', ')}.`;
}

/** The errors by fate, the repairs by kind, and the suppressions left and where they cluster. */
export function repairLinesOf({ repairs: summary, files }: Run): string[] {
  if (!summary) return [];
  const { repairs, suppressions } = summary;
  const clusters = [
    `  By folder: ${ranking(suppressions.map(posix.dirname), SHOWN_CLUSTERS)}`,
    `  By file: ${ranking(suppressions, SHOWN_CLUSTERS)}`,
  ];
  return [
    checkedWith(summary) ?? [],
    errorsLineOf(errorCountsOf(summary, files)),
    `Repairs: ${repairs.length > 0 ? `${formatNumber(repairs.length)} (${ranking(repairs)})` : 'none'}.`,
    suppressionsLineOf(summary),
    suppressions.length > 0 ? clusters : [],
    projectErrorLinesOf(summary),
  ].flat();
}
