// SARIF 2.1.0, for code scanning.
import type { Finding, Severity } from '../core/findings';
import { findingsOf, groupBy, type PlacedFinding, type Run } from './run';

const LEVELS: Record<Severity, string> = { untranslatable: 'error', approximate: 'warning', info: 'note' };

/** Even a plain-text message shows `[text](target)` as a link. */
const withoutLinks = (text: string): string =>
  text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;

/** The round trip through UTF-8 replaces lone surrogates, on which the encoder throws. */
const uriOf = (path: string): string =>
  Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');

function ruleOf(findings: [Finding, ...Finding[]]): object {
  const [{ id, severity, hint }] = findings;
  const sharesHint = findings.every((finding) => finding.hint === hint);
  return {
    id,
    shortDescription: { text: id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ') },
    ...(sharesHint && hint ? { help: { text: withoutLinks(hint) } } : {}),
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function resultOf({ id, severity, message, hint, path, line, column }: PlacedFinding): object {
  return {
    ruleId: id,
    level: LEVELS[severity],
    message: { text: withoutLinks(`${message}\n${hint}`.trim()) },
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

export function render({ files }: Run): string {
  const findings = files.flatMap((file) =>
    findingsOf(file).map((finding) => ({ ...finding, path: file.path })),
  );
  const rules = [...groupBy(findings, ({ id }) => id).values()].map(ruleOf);
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'flowshift', rules } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
