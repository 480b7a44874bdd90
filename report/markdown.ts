// Markdown, for a pull request.
import { causesOf } from './causes';
import { CAUSES_TITLE, othersOf, whereOf } from './causes/wording';
import { code, prose } from './markdown-text';
import { flatten, overviewDepthOf, percentReady, readinessOf, STATES } from './readiness';
import { repairLinesOf } from './repair-details';
import {
  failuresOf,
  groupBy,
  groupsOf,
  isUpgrade,
  skipsOf,
  upgradesOf,
  type PlacedFinding,
  type Run,
} from './run';
import {
  counted,
  exactnessOf,
  formatNumber,
  headlineOf,
  placeOf,
  tallyOf,
  titleOf,
  UPGRADES_TITLE,
} from './wording';

/** GitHub refuses a longer description or comment. */
const MAX_LENGTH = 65_536;
/** How many entries a list may have: the first with which the report fits. */
const LIST_LIMITS = [1000, 200, 50, 20, 10, 5, 2, 1];
const MAX_DETAILS = 30;
const MAX_CAUSES = 20;

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const more = (total: number, limit: number): string[] =>
  total > limit
    ? [`... and ${formatNumber(total - limit)} more. The HTML, CSV and JSON reports have them all.`]
    : [];

function directories(run: Run, limit: number): string[] {
  const root = readinessOf(run);
  if (root.files === 0) return [];
  const maxDepth = overviewDepthOf(root);
  const rows = flatten(root)
    .filter(({ depth }) => depth <= maxDepth)
    .map(({ directory }) =>
      row([
        code(directory.path || '.'),
        `${percentReady(directory)}%`,
        ...[directory.files, ...STATES.slice(1).map((state) => directory[state])].map(formatNumber),
      ]),
    );
  const table = [
    row(['Directory', 'Ready', 'Files', 'Approximate', 'Untranslatable', 'Failed']),
    row(['---', ...Array<string>(5).fill('--:')]),
    ...rows.slice(0, limit),
  ];
  return [
    '## Readiness',
    'Each file counts under its most serious finding.',
    table.join('\n'),
    ...more(rows.length, limit),
  ];
}

function list(findings: readonly PlacedFinding[], limit: number): string[] {
  const byHint = [...groupBy(findings.slice(0, limit), ({ hint }) => hint)];
  return [
    ...byHint.flatMap(([hint, sharers]) => [
      sharers.map((finding) => `- ${code(placeOf(finding))} ${prose(finding.message)}`).join('\n'),
      ...(hint ? [`**Hint:** ${prose(hint)}`] : []),
    ]),
    ...more(findings.length, limit),
  ];
}

function causes(run: Run, limit: number): string[] {
  const all = causesOf(run);
  if (all.length === 0) return [];
  const shown = Math.min(limit, MAX_CAUSES);
  const rows = all.slice(0, shown).map((cause) => {
    const [words, place] = whereOf(cause);
    const hint = cause.hint ? `. **Hint:** ${prose(cause.hint)}` : '';
    return row([formatNumber(cause.findings.length), prose(cause.label) + hint, `${words} ${code(place)}`]);
  });
  const table = [row(['Findings', 'Cause', 'Where']), row(['--:', '---', '---']), ...rows];
  return [`## ${CAUSES_TITLE}`, table.join('\n'), othersOf(all, shown) ?? []].flat();
}

function skips(run: Run, limit: number): string[] {
  const items = skipsOf(run).map(([reason, files]) => {
    const names = files.slice(0, 5).map(({ path }) => code(path));
    const rest = files.length > names.length ? ', ...' : '';
    return `- ${counted(files.length, 'file')} (${names.join(', ')}${rest}): ${prose(reason)}`;
  });
  return items.length > 0
    ? ['## Skipped', items.slice(0, limit).join('\n'), ...more(items.length, limit)]
    : [];
}

function renderWith(run: Run, limit: number): string {
  const groups = groupsOf(run);
  const failures = failuresOf(run);
  const upgrades = upgradesOf(run);
  const listed = groups.filter((group) => !isUpgrade(group));
  const blocks = [
    `# ${titleOf(run)}`,
    ...(upgrades.length > 0 ? [`## ${UPGRADES_TITLE}`, ...list(upgrades, limit), '## Summary'] : []),
    [`**${headlineOf(run)}**`, tallyOf(groups), exactnessOf(run)].filter(Boolean).join(' '),
    ...[...repairLinesOf(run), ...(run.details ?? [])]
      .slice(0, MAX_DETAILS)
      .map((line) => prose(line.trim())),
    ...causes(run, limit),
    ...directories(run, limit),
    ...(failures.length > 0 ? ['## Failed', ...list(failures, limit)] : []),
    ...(listed.length > 0 ? ['## Findings'] : []),
    ...listed.flatMap(({ id, severity, findings }) => [
      `### ${code(id)}: ${formatNumber(findings.length)} ${severity}`,
      ...list(findings, limit),
    ]),
    ...skips(run, limit),
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function render(run: Run): string {
  let text = '';
  for (const limit of LIST_LIMITS) {
    text = renderWith(run, limit);
    if (text.length <= MAX_LENGTH) break;
  }
  return text;
}
