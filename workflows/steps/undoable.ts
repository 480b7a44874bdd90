import { join } from 'node:path';
import { git, recordsOf, requireCommitted, requireWorkTree } from '../../disk/git';
import { stemOf } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { markerOf } from '../../project/marker';
import { isDeclarationsPath } from './repair';

/**
 * Throws a Refusal unless git could bring back the TypeScript files that are there already. The outputs of an
 * earlier run that was not committed pass: git still has their originals.
 */
export function requireUndoable(paths: readonly string[], directory: string, cwd: string): void {
  const top = requireWorkTree(directory, cwd);
  const converted = new Set(
    recordsOf(git(top, ['ls-files', '-z', '--deleted'])).map((path) => stemOf(join(top, path))),
  );
  const isGenerated = (path: string): boolean =>
    isDeclarationsPath(path) || markerOf(readIfPossible(path)?.text ?? '') !== undefined;
  requireCommitted(
    paths.filter((path) => !converted.has(stemOf(path)) && !isGenerated(path)),
    cwd,
  );
}
