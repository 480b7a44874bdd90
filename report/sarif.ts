// SARIF 2.1.0, for code scanning.
import type { Finding, Severity } from '../core/findings';
import { failuresOf, groupBy, groupsOf, type PlacedFinding, type Run } from './run';
import { counted, formatNumber } from './wording';

const LEVELS: Record<Severity, string> = { untranslatable: 'error', approximate: 'warning', info: 'note' };

/** GitHub refuses a whole upload that has more. */
const MAX_RESULTS = 25_000;

/** Even a plain-text message shows `[text](target)` as a link, and takes `{0}` for a placeholder. */
function messageOf(text: string): { text: string } {
  const withoutLinks = text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
  return { text: withoutLinks.replace(/[{}]/g, '$&$&') };
}

/** The round trip through UTF-8 replaces lone surrogates, on which the encoder throws. */
const uriOf = (path: string): string =>
  Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');

function ruleOf(findings: [Finding, ...Finding[]]): object {
  const [{ id, severity, hint }] = findings;
  const sharesHint = findings.every((finding) => finding.hint === hint);
  return {
    id,
    shortDescription: { text: id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ') },
    ...(sharesHint && hint ? { help: messageOf(hint) } : {}),
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function resultOf({ id, severity, message, hint, path, line, column }: PlacedFinding): object {
  return {
    ruleId: id,
    level: LEVELS[severity],
    message: messageOf(`${message}\n${hint}`.trim()),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(path), uriBaseId: '%SRCROOT%' },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
    properties: { severity },
  };
}

/** Failures first, then from the most serious to the least. */
const rankedFindingsOf = (run: Run): PlacedFinding[] => [
  ...failuresOf(run),
  ...groupsOf(run).flatMap(({ findings }) => findings),
];

export function noteOn(run: Run): string | undefined {
  const leftOut = rankedFindingsOf(run).length - MAX_RESULTS;
  if (leftOut <= 0) return undefined;
  return (
    `The SARIF report leaves out ${counted(leftOut, 'finding')}, the least serious, since GitHub accepts at most ` +
    `${formatNumber(MAX_RESULTS)}. The HTML, CSV and JSON reports have them all.`
  );
}

export function render(run: Run): string {
  const all = rankedFindingsOf(run);
  const findings = all.slice(0, MAX_RESULTS);
  const rules = [...groupBy(findings, ({ id }) => id).values()].map(ruleOf);
  const note = noteOn(run);
  const omission = note && {
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: [{ level: 'warning', message: messageOf(note) }],
      },
    ],
    properties: { resultsLeftOut: all.length - findings.length },
  };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'flowshift', rules } },
        ...omission,
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
