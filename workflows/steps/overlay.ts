import { resolve } from 'node:path';
import type { FileResult } from '../../core/outcome';

/** The project as a dry run would have left it: texts by absolute path, and undefined for a file that is gone. */
export function overlayOf(
  changes: readonly { path: string; after?: string | undefined }[],
  files: readonly FileResult[],
  cwd: string,
): Map<string, string | undefined> {
  const overlay = new Map(changes.map(({ path, after }) => [resolve(cwd, path), after]));
  for (const { path, output, after } of files)
    if (output !== undefined) overlay.set(resolve(cwd, path), undefined).set(resolve(cwd, output), after);
  return overlay;
}
