// A run goes on without a configuration file that it cannot read, and says so.
import { basename, dirname, join } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import { causeOf } from '../core/errors';
import { Text } from '../core/text';
import { ancestorsOf, isWithin, nearestWith } from '../disk/paths';
import { readTextFile } from '../disk/read';
import type { Project } from './project';

function checkJsonWithComments(text: string): void {
  const { parse, printParseErrorCode } = require('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return;
  const { line, column } = new Text(text, []).positionAt(errors[0].offset);
  throw new Error(`${printParseErrorCode(errors[0].error)} at ${line}:${column}`);
}

/** Each throws for a text that its tool would not take. */
const CHECKS: Record<string, (text: string) => unknown> = {
  'package.json': JSON.parse,
  'tsconfig.json': checkJsonWithComments,
  '.gitignore': () => undefined,
};

/** The reason, by path, for each such file in the folders of these files or above them. */
export function brokenConfigsOf(project: Project, paths: readonly string[]): Map<string, string> {
  const tops = project.options.roots.map((root) => nearestWith('.git', root) ?? root);
  const directories = [...new Set([...new Set(paths.map(dirname))].flatMap(ancestorsOf))];
  const broken = new Map<string, string>();
  const note = (path: string, cause: string): unknown =>
    broken.set(path, `This ${basename(path)} cannot be read, so its settings may not be applied: ${cause}`);
  for (const directory of directories.filter((each) => tops.some((top) => isWithin(top, each)))) {
    for (const [name, check] of Object.entries(CHECKS)) {
      if (!project.listings.of(directory).has(name)) continue;
      const path = join(directory, name);
      try {
        check(readTextFile(path).text);
      } catch (error) {
        note(path, causeOf(error));
      }
    }
  }
  // Those that say which packages the project has.
  for (const root of project.options.roots) project.workspaces.around(root);
  for (const [path, cause] of project.layout.manifests.problems) note(path, cause);
  return broken;
}
