import { dirname, resolve } from 'node:path';
import { memoize } from '../../core/memoize';
import { familyOf } from '../../disk/paths';
import type { Formatter } from '../../fixes';
import type { Project } from '../../project/project';
import { formatWithPrettier, isFormatted, usesPrettier } from '../../toolchain/prettier';
import { Toolchain } from '../../toolchain/toolchain';

export interface FormatterOptions {
  dryRun?: boolean | undefined;
  /** The text that a file had before the migration, by absolute path. */
  originalText?: ((path: string) => string | undefined) | undefined;
}

/** Formats the files that the migration changes, with the project's own Prettier. A dry run does not execute that. */
export function formatterOf(
  project: Project,
  converted: ReadonlySet<string>,
  { dryRun, originalText }: FormatterOptions = {},
): Formatter {
  const hasPrettier = memoize(usesPrettier);
  const hasEslint = memoize((directory: string) => Toolchain.of(project).packageIn(directory).uses('eslint'));
  // Some projects let ESLint have the last word on layout, and Prettier would undo that all over a file.
  const isLaidOutByEslint = async (output: string): Promise<boolean> => {
    for (const path of hasEslint(dirname(output)) ? familyOf(output).javaScript : []) {
      const text = originalText?.(path);
      if (text !== undefined) return !(await isFormatted(text, path));
    }
    return false;
  };
  return async (path, text, isRepaired) => {
    const isWanted = !dryRun && (isRepaired || converted.has(resolve(path))) && hasPrettier(dirname(path));
    return isWanted && !(await isLaidOutByEslint(resolve(path)))
      ? formatWithPrettier(text, path)
      : { code: text, findings: [] };
  };
}
