// TypeScript that was there before, and that no tsconfig checked, need not pass the one that a migration brings.
import { dirname, resolve } from 'node:path';
import type { Finding } from '../../core/findings';
import { displayPath, isWithin } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import type { FixedFile } from '../../fixes';
import type { Project } from '../../project/project';
import { printTsconfig, type Tsconfig } from '../../toolchain/tsconfig/print';

/** The file with one finding in place of its errors. */
export function asLeftOut(file: FixedFile): FixedFile {
  const { line = 1, column = 1, message } = file.findings[0] ?? {};
  const finding: Finding = {
    id: 'left-out-of-tsconfig',
    severity: 'approximate',
    line,
    column,
    message: `This file was TypeScript already and does not pass the new tsconfig.json, which now excludes it: ${message}`,
    hint: 'Take it out of `exclude`, and put it right by hand or with `flowshift fix`.',
  };
  return { ...file, findings: [finding] };
}

/** A new tsconfig that excludes these files. A package with nothing converted goes whole, as its files import each other. */
export function excluding(
  project: Project,
  tsconfig: string,
  failing: readonly FixedFile[],
  own: ReadonlySet<string>,
): FixedFile {
  const placeOf = (path: string): string => {
    const home = project.workspaces.containing(path)?.directory;
    return home !== undefined && ![tsconfig, ...own].some((each) => isWithin(home, each)) ? home : path;
  };
  const before = project.options.edited?.get(tsconfig) ?? readIfPossible(tsconfig)?.text ?? '';
  const config = (require('jsonc-parser') as typeof import('jsonc-parser')).parse(before) as Tsconfig;
  const places = failing.map(({ path }) => displayPath(placeOf(resolve(path)), dirname(tsconfig)));
  const after = printTsconfig({ ...config, exclude: [...new Set([...config.exclude, ...places])] });
  return { path: tsconfig, before, after, findings: [], repairs: [], suppressions: 0 };
}
