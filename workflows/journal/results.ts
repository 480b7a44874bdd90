// What the steps of `migrate` store of their results, and what they learn of an earlier run's.
import { resolve } from 'node:path';
import type { FileResult } from '../../core/outcome';
import { isTypeScriptPath } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { markerOf } from '../../project/marker';
import type { Packing, Steps } from './journal';

/** The texts would be the whole project twice over. The journal has the originals, and the disk the outputs. */
export function withoutTexts<T extends { files: FileResult[] }>(steps: Steps, cwd: string): Packing<T> {
  const withTexts = (file: FileResult): FileResult => {
    const after = readIfPossible(resolve(cwd, file.output ?? file.path))?.text;
    return { ...file, before: steps.originalText(resolve(cwd, file.path)) ?? after, after };
  };
  return {
    pack: (result) => ({
      ...result,
      files: result.files.map((file) => ({ ...file, before: undefined, after: undefined })),
    }),
    unpack: (stored) => ({
      ...stored,
      files: stored.files.map((file) => (file.output || file.findings.length > 0 ? withTexts(file) : file)),
    }),
  };
}

/** The TypeScript files that a step has made from Flow, in this run or an earlier one. */
export function outputsOf(steps: Steps, step: string): Set<string> {
  const isWritten = (text: string | undefined): boolean => text !== undefined && !markerOf(text);
  const isOutput = (path: string): boolean =>
    isTypeScriptPath(path) &&
    isWritten(readIfPossible(path)?.text) &&
    (steps.isNew(path) || markerOf(steps.originalText(path) ?? '') !== undefined);
  return new Set(steps.touchedBy(step).filter(isOutput));
}
