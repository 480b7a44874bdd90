// The summary's lines on what a conversion did beyond the converted files.
import type { SideEffect } from '../core/outcome';
import { counted } from './wording';

const WORDING: Record<SideEffect['kind'], (count: number) => string> = {
  generated: (count) =>
    `Declarations generated for the boundary between Flow and TypeScript: ${counted(count, 'file')}.`,
  removed: (count) => `Generated declarations removed: ${counted(count, 'file')}.`,
  specifiers: (count) => `Names of renamed files updated: ${counted(count, 'other file')}.`,
  snapshot: (count) => `Renamed with their tests: ${counted(count, 'snapshot')}.`,
};

export function conversionDetailsOf(
  sideEffects: readonly SideEffect[],
  commits: readonly string[],
): string[] {
  const lines = Object.entries(WORDING).flatMap(([kind, word]) => {
    const count = sideEffects.filter((effect) => effect.kind === kind).length;
    return count > 0 ? [word(count)] : [];
  });
  if (commits.length > 0)
    lines.push(`Committed as ${commits.map((hash) => hash.slice(0, 10)).join(' and ')}.`);
  return lines;
}
