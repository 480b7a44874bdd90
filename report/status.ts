// `flowshift status` on the terminal.
import { createColors } from 'picocolors';
import { LANGUAGES, type Cycle, type Size, type Status, type Tally } from '../core/status';
import { counted, formatNumber, joinSections, printable } from './wording';

type Colors = ReturnType<typeof createColors>;

const SHOWN_STEPS = 30;
const SHOWN_CYCLES = 5;
const BAR_WIDTH = 10;

/** The lines of a table. The first `textColumns` are aligned left, the rest right. */
function aligned(rows: readonly string[][], textColumns: number): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Rounded down, so that 100 means that no Flow is left. */
function percentDone({ flow, typescript }: Tally): number | undefined {
  if (flow.files === 0) return typescript.files === 0 ? undefined : 100;
  return Math.min(99, Math.floor((100 * typescript.lines) / Math.max(1, flow.lines + typescript.lines)));
}

function progressOf(tally: Tally): string {
  const percent = percentDone(tally);
  if (percent === undefined) return '';
  const bar = '█'.repeat(Math.floor((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, '░');
  return `${bar} ${String(percent).padStart(3)}%`;
}

function formatDirectories({ directories, total }: Status, colors: Colors): string[] {
  const sizeOf = ({ files, lines }: Size): string =>
    files === 0 ? '-' : `${formatNumber(files)} (${formatNumber(lines)})`;
  const rowOf = (name: string, tally: Tally): string[] => {
    const suppressions = tally.suppressions.flow + tally.suppressions.typescript;
    const sizes = LANGUAGES.map((language) => sizeOf(tally[language]));
    return [
      printable(name),
      ...sizes,
      suppressions === 0 ? '-' : formatNumber(suppressions),
      progressOf(tally),
    ];
  };
  const rows = [
    ['Files (lines) in', 'Flow', 'TypeScript', 'JavaScript', 'Suppressions', 'Converted'],
    ...directories.map((directory) => rowOf(directory.path, directory)),
    rowOf('Total', total),
  ];
  return aligned(rows, 1).map((line, index) => (index % (rows.length - 1) === 0 ? colors.bold(line) : line));
}

/** Each step under the name that the cycles have for it. */
function formatOrder(order: readonly (Size & { names: string[] })[], cycles: readonly Cycle[]): string[] {
  const cycleOf = new Map(
    cycles.flatMap(({ members }, index) => members.map((name) => [name, index + 1] as const)),
  );
  const steps = order.slice(0, SHOWN_STEPS);
  const rows = steps.map(({ names, files, lines }, index) => [
    `${index + 1}.`.padStart(String(steps.length).length + 1),
    ...names.map(printable),
    counted(files, 'file'),
    counted(lines, 'line'),
    cycleOf.has(names[0] ?? '') ? `in cycle ${cycleOf.get(names[0] ?? '')}` : '',
  ]);
  return [...aligned(rows, 1 + (steps[0]?.names.length ?? 0)), ...leftOut(order.length - steps.length)];
}

function leftOut(count: number): string[] {
  return count > 0 ? [`... and ${formatNumber(count)} more, which --json lists`] : [];
}

function formatCycles(cycles: readonly Cycle[], noun: string): string[] {
  const lines = cycles.slice(0, SHOWN_CYCLES).map(({ members, loop }, index) => {
    const way = printable([...loop, loop[0]].join(' -> '));
    const size = members.length > loop.length ? `${formatNumber(members.length)} ${noun}, such as ` : '';
    return `${index + 1}. ${size}${way}`;
  });
  return [...lines, ...leftOut(cycles.length - lines.length)];
}

function formatSuppressions({ total: { suppressions } }: Status): string[] {
  const { flow, typescript, flowshift } = suppressions;
  if (flow + typescript === 0) return [];
  const ours = flowshift > 0 ? ` (${formatNumber(flowshift)} marked flowshift)` : '';
  return [`${formatNumber(flow)} for Flow, ${formatNumber(typescript)} for TypeScript${ours}`];
}

function formatStale({ stale }: Status): string[] {
  const lines = stale.map(({ path, source }) => printable(`${path}: ${source} has changed since`));
  return stale.length > 0 ? [...lines, 'Hint: `flowshift sync` brings them up to date.'] : [];
}

/** As a POSIX shell takes it, and not as a flag. */
function shellWord(argument: string): string {
  const word = argument.replace(/^-/, './-');
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function nextStepOf({ order: [first], packages: [leaf, another] = [], total }: Status): string {
  if (leaf && another) return `flowshift convert ${printable(shellWord(leaf.path))}`;
  if (first) return `flowshift convert ${printable(shellWord(first.argument))}`;
  if (total.flow.files > 0)
    return 'The Flow that is left stays as it is: `flowshift convert --dry-run` says why.';
  if (total.suppressions.flow > 0) return "No Flow is left. `flowshift fix` deals with Flow's suppressions.";
  return total.suppressions.typescript > 0
    ? 'No Flow is left. Work through the suppressions.'
    : 'No Flow is left.';
}

export function formatStatus(status: Status, { color }: { color: boolean }): string {
  const colors = createColors(color);
  const { directories, cycles, problems, order, packages = [] } = status;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [colors.bold(title), ...lines.map((line) => `  ${line}`)] : [];
  const isEmpty = directories.length === 0;
  const sections = [
    isEmpty ? ['There are no JavaScript or TypeScript files here.'] : formatDirectories(status, colors),
    section('Suppressions left', formatSuppressions(status)),
    section(
      'Order of packages, leaves first',
      formatOrder(
        packages.map((each) => ({ ...each, names: [each.name, each.path] })),
        cycles.packages ?? [],
      ),
    ),
    section('Import cycles between packages', formatCycles(cycles.packages ?? [], 'packages')),
    section(
      'Order of conversion, leaves first',
      formatOrder(
        order.map((each) => ({ ...each, names: [each.path] })),
        cycles.directories,
      ),
    ),
    section('Import cycles between directories', formatCycles(cycles.directories, 'directories')),
    section('Import cycles between files', formatCycles(cycles.files, 'files')),
    section('Stale boundary files', formatStale(status)),
    section(
      'Could not be read',
      problems.map(({ path, message }) => printable(`${path}: ${message}`)),
    ),
    isEmpty ? [] : [`${colors.bold('Next:')} ${nextStepOf(status)}`],
  ];
  return joinSections(sections);
}
