import { createColors } from 'picocolors';
import type { Severity } from '../core/findings';
import { causesOf } from './causes';
import { CAUSES_TITLE, othersOf, whereOf } from './causes/wording';
import { repairLinesOf } from './repair-details';
import {
  failuresOf,
  groupsOf,
  isUpgrade,
  skipsOf,
  upgradesOf,
  type Group,
  type PlacedFinding,
  type Run,
} from './run';
import {
  counted,
  exactnessOf,
  formatNumber,
  headlineOf,
  joinSections,
  placeOf,
  printable,
  tallyOf,
  UPGRADES_TITLE,
} from './wording';

export interface SummaryOptions {
  color: boolean;
  /** What to do next, as a sentence. */
  nextStep?: string | undefined;
  /** More lines for the summary, from the command. */
  details?: readonly string[] | undefined;
}

type Colors = ReturnType<typeof createColors>;

const SHOWN_PER_GROUP: Record<Severity, number> = { untranslatable: 10, approximate: 5, info: 3 };
const SHOWN_PER_SKIP = 3;
const SHOWN_SKIP_REASONS = 10;
const SHOWN_CAUSES = 8;
const COLOR_OF = { untranslatable: 'red', approximate: 'yellow', info: 'cyan' } as const;

/** A hint is given once for the findings in a row that share it. */
function listFindings(findings: readonly PlacedFinding[], leftOut: number, colors: Colors): string[] {
  return findings.flatMap((finding, index) => {
    const next = findings[index + 1];
    const lines = [`  ${colors.bold(printable(placeOf(finding)))}  ${printable(finding.message)}`];
    if (!next && leftOut > 0) lines.push(colors.dim(`  ... and ${formatNumber(leftOut)} more`));
    if (finding.hint && finding.hint !== next?.hint)
      lines.push(`  ${colors.green('Hint:')} ${printable(finding.hint)}`);
    return lines;
  });
}

function leftOutOf({ severity, findings }: Group): number {
  return Math.max(0, findings.length - SHOWN_PER_GROUP[severity]);
}

function formatGroup(group: Group, colors: Colors): string[] {
  const { id, severity, findings } = group;
  const label = colors[COLOR_OF[severity]](severity);
  return [
    `${label} ${colors.bold(printable(id))} (${formatNumber(findings.length)})`,
    ...listFindings(findings.slice(0, SHOWN_PER_GROUP[severity]), leftOutOf(group), colors),
  ];
}

function formatSkips(run: Run, colors: Colors): string[] {
  const skips = skipsOf(run);
  if (skips.length === 0) return [];
  const lines = skips.slice(0, SHOWN_SKIP_REASONS).map(([reason, files]) => {
    const names = files.slice(0, SHOWN_PER_SKIP).map(({ path }) => path);
    const more = files.length > names.length ? ` and ${formatNumber(files.length - names.length)} more` : '';
    return `  ${printable(names.join(', '))}${more}: ${printable(reason)}`;
  });
  const others = skips.slice(SHOWN_SKIP_REASONS).flatMap(([, files]) => files).length;
  if (others > 0) lines.push(colors.dim(`  ... and ${counted(others, 'file')} for other reasons`));
  return [colors.dim('skipped'), ...lines];
}

function formatFailures(run: Run, colors: Colors): string[] {
  const failures = failuresOf(run);
  return failures.length > 0 ? [colors.red(colors.bold('failed')), ...listFindings(failures, 0, colors)] : [];
}

function formatUpgrades(upgrades: readonly PlacedFinding[], colors: Colors): string[] {
  return upgrades.length > 0
    ? [colors.red(colors.bold(UPGRADES_TITLE)), ...listFindings(upgrades, 0, colors)]
    : [];
}

function formatCauses(run: Run, colors: Colors): string[] {
  const causes = causesOf(run);
  if (causes.length === 0) return [];
  const width = 2 + formatNumber(causes[0]?.findings.length ?? 0).length;
  const indent = ' '.repeat(width + 2);
  const lines = causes
    .slice(0, SHOWN_CAUSES)
    .flatMap((cause) => [
      `${colors.bold(formatNumber(cause.findings.length).padStart(width))}  ${printable(cause.label)}`,
      indent + colors.dim(printable(whereOf(cause).join(' '))),
      ...(cause.hint ? [`${indent}${colors.green('Hint:')} ${printable(cause.hint)}`] : []),
    ]);
  const others = othersOf(causes, SHOWN_CAUSES);
  return [colors.bold(CAUSES_TITLE), ...lines, ...(others ? [colors.dim(`  ${others}`)] : [])];
}

/** The report on the terminal. The summary comes last, where it stays in view. Ends with a line break. */
export function formatSummary(run: Run, { color, nextStep, details = [] }: SummaryOptions): string {
  const colors = createColors(color);
  const groups = groupsOf(run);
  const upgrades = upgradesOf(run);
  const listed = groups.filter((group) => !isUpgrade(group));
  const isCut = listed.some((group) => leftOutOf(group) > 0);
  const tally = tallyOf(groups);
  const summary = [
    colors.bold(headlineOf(run)),
    isCut ? `${tally} \`--report report.html\` lists them all.` : tally,
    exactnessOf(run),
    ...[...repairLinesOf(run), ...details].map(printable),
    upgrades.length > 0 ? colors.red(`${UPGRADES_TITLE}: ${upgrades.length}, listed at the top.`) : undefined,
    run.dryRun ? 'This was a dry run: no source file was changed.' : undefined,
  ];
  const sections = [
    formatUpgrades(upgrades, colors),
    ...listed.map((group) => formatGroup(group, colors)),
    formatSkips(run, colors),
    formatCauses(run, colors),
    formatFailures(run, colors),
    summary.filter((line) => line !== undefined),
    nextStep ? [`${colors.bold('Next:')} ${nextStep.split('\n').map(printable).join('\n')}`] : [],
  ];
  return joinSections(sections);
}
