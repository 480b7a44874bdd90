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

/** What several findings go back to, so that one change removes them all. */
export interface Cause {
  /** The same for all findings with this cause, in any file and from run to run. */
  key: string;
  /** A phrase that can stand alone. Backticks mark code. */
  label: string;
  /** The one change, where it says more than the finding's own hint. */
  hint?: string;
  /** In the file as the run leaves it. The path is written like that of a file's outcome. */
  declaration?: Position & { path: string };
}

export interface Finding extends FindingDefinition, Position {
  id: string;
  /** Without it, the reports work out the cause of a compiler error from its code and message. */
  cause?: Cause;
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
