// The phrases on causes that every format shares.
import { sum } from '../run';
import { counted, placeOf } from '../wording';
import type { CauseGroup } from '.';

export const CAUSES_TITLE = 'What is left, by cause';

/** The declaration to change, or else the first finding. */
export function whereOf({ declaration, findings, files }: CauseGroup): [words: string, place: string] {
  const spread = files > 1 ? `In ${counted(files, 'file')}` : undefined;
  if (declaration) return [spread ? `${spread}; declared at` : 'Declared at', placeOf(declaration)];
  const words = findings.length > 1 ? `${spread ?? 'In 1 file'}, first at` : 'At';
  return [words, placeOf(findings[0])];
}

/** What a list that shows only the first `shown` ends with. */
export function othersOf(causes: readonly CauseGroup[], shown: number): string | undefined {
  const others = causes.slice(shown);
  if (others.length === 0) return undefined;
  const findings = sum(others, (cause) => cause.findings.length);
  return `... and ${counted(findings, 'finding')} with ${counted(others.length, 'other cause')}`;
}
