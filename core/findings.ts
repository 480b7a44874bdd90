import type { Position } from './errors';

/** From the least to the most serious. */
export const SEVERITIES = ['info', 'approximate', 'untranslatable'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface FindingDefinition {
  severity: Severity;
  /** `{{name}}` stands for a detail given with the finding. */
  message: string;
  /** What a person should do about it. */
  hint: string;
}

export interface Finding extends FindingDefinition, Position {
  id: string;
}

export type FindingDetails = Readonly<Record<string, string>>;

export function createFinding(
  id: string,
  { severity, message, hint }: FindingDefinition,
  { line, column }: Position,
  details: FindingDetails = {},
): Finding {
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (all, key: string) => details[key] ?? all);
  return { id, severity, line, column, message: fill(message), hint: fill(hint) };
}

export function compareFindings(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column || Number(a.id > b.id) - Number(a.id < b.id);
}
