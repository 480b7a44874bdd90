import { dirname, resolve } from 'node:path';
import { memoize } from '../../core/memoize';
import type { Formatter } from '../../fixes';
import { formatWithPrettier, usesPrettier } from '../../toolchain/prettier';

/** Formats the files that the migration changes, with the project's own Prettier. A dry run does not execute that. */
export function formatterOf(converted: ReadonlySet<string>, { dryRun = false } = {}): Formatter {
  const isFormatted = memoize(usesPrettier);
  return async (path, text, isRepaired) => {
    const isWanted = !dryRun && (isRepaired || converted.has(resolve(path))) && isFormatted(dirname(path));
    return isWanted ? formatWithPrettier(text, path) : { code: text, findings: [] };
  };
}
