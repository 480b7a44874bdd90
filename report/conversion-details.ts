// Running a conversion from a command, and telling what it did.
import { convertPaths, type ConvertOptions, type ConvertResult } from '../workflows/convert';
import type { SideEffect } from '../conversion/results';
import { counted } from '.';
import { interruptible, withProgress } from '../cli/terminal';

/** With a progress bar, and stopping cleanly on Ctrl-C. */
export function runConversion(paths: readonly string[], options: ConvertOptions): Promise<ConvertResult> {
  return interruptible((signal) =>
    withProgress((onProgress) => convertPaths(paths, { ...options, signal, onProgress })),
  );
}

const WORDING: Record<SideEffect['kind'], (count: number) => string> = {
  generated: (count) =>
    `Declarations generated for the boundary between Flow and TypeScript: ${counted(count, 'file')}.`,
  removed: (count) => `Generated declarations removed: ${counted(count, 'file')}.`,
  specifiers: (count) => `Imports of renamed files updated: ${counted(count, 'other file')}.`,
  snapshot: (count) => `Renamed with their tests: ${counted(count, 'snapshot')}.`,
};

/** The summary's lines on what happened beyond the converted files. */
export function detailsOf({ sideEffects, commits }: ConvertResult): string[] {
  const lines = Object.entries(WORDING).flatMap(([kind, word]) => {
    const count = sideEffects.filter((effect) => effect.kind === kind).length;
    return count > 0 ? [word(count)] : [];
  });
  if (commits.length > 0)
    lines.push(`Committed as ${commits.map((hash) => hash.slice(0, 10)).join(' and ')}.`);
  return lines;
}
