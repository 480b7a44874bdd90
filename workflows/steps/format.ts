import { resolve } from 'node:path';
import type { Formatter } from '../../fixes';
import { formatWithPrettier, hasPrettierConfig } from '../../toolchain/prettier';

/** Formats the files that the migration changes, where the project has a Prettier config. */
export function formatterOf(converted: ReadonlySet<string>): Formatter {
  return async (path, text, isRepaired) => {
    const isWanted = (isRepaired || converted.has(resolve(path))) && (await hasPrettierConfig(path));
    return isWanted ? formatWithPrettier(text, path) : { code: text, findings: [] };
  };
}
