// The sentences that every format shares.
import type { Position } from '../core/errors';
import { SEVERITIES } from '../core/findings';
import { sum, summaryOf, withStatus, type Group, type Run } from './run';

/** `toLocaleString` would load the locale data, which takes longer than converting a small file. */
export const formatNumber = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** Control characters, and those that reorder or break a line, spelled out as escapes. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu, (char) => {
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[char];
    return named ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export const UPGRADES_TITLE = 'Upgrades needed';

export const placeOf = ({ path, line, column }: Position & { path: string }): string =>
  `${path}:${line}:${column}`;

export function headlineOf(run: Run): string {
  const { converted, skipped, failed } = summaryOf(run);
  const files = counted(converted, 'file');
  const rest = (word: string): string => `${formatNumber(skipped)} ${word}, ${formatNumber(failed)} failed.`;
  if (run.command === 'sync') {
    const written = counted(converted, 'boundary file');
    return `${run.dryRun ? 'Would write' : 'Wrote'} ${written}, ${formatNumber(failed)} failed.`;
  }
  const change = `${run.dryRun ? 'Would change' : 'Changed'} ${files}`;
  if (run.command === 'setup') {
    if (failed > 0) return `${change}, ${formatNumber(failed)} failed.`;
    return converted > 0 ? `${change}.` : 'Nothing to change.';
  }
  if (run.command === 'fix') return `${change}, ${rest('unchanged')}`;
  const lines = sum(withStatus(run, 'converted'), (file) => file.lines);
  const size = lines > 0 ? ` (${counted(lines, 'line')})` : '';
  return `${run.dryRun ? 'Would convert' : 'Converted'} ${files}${size}, ${rest('skipped')}`;
}

/** Such as `Findings: 2 untranslatable, 5 info.` */
export function tallyOf(groups: readonly Group[]): string | undefined {
  const parts = SEVERITIES.toReversed().flatMap((severity) => {
    const count = sum(groups, (group) => (group.severity === severity ? group.findings.length : 0));
    return count > 0 ? [`${formatNumber(count)} ${severity}`] : [];
  });
  return parts.length > 0 ? `Findings: ${parts.join(', ')}.` : undefined;
}

export function exactnessOf(run: Run): string | undefined {
  const count = sum(withStatus(run, 'converted'), (file) => file.exactObjects);
  if (count === 0) return undefined;
  return `${counted(count, 'exact object type')}: TypeScript rejects extra keys only in object literals.`;
}

export const titleOf = ({ command, dryRun }: Run): string =>
  `flowshift ${command}${dryRun ? ' (dry run)' : ''}`;

/** Lists of lines, with a blank line between those that have any. */
export function joinSections(sections: readonly (readonly string[])[]): string {
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
