import { createColors } from 'picocolors';
import type { FileResult } from '../core/outcome';

export type DiffedFile = Pick<FileResult, 'path' | 'output' | 'before' | 'after'>;

/** Past this, finding the shortest patch takes minutes, and the whole file is shown as replaced. */
const MAX_EDITED_LINES = 5000;

function patchOf({ path, output = path, before, after }: DiffedFile): string {
  const diff = require('diff') as typeof import('diff');
  const names = [
    before === undefined ? '/dev/null' : `a/${path}`,
    after === undefined ? '/dev/null' : `b/${output}`,
  ] as const;
  const between = (
    from: string,
    to: string,
    maxEditLength: number,
  ): import('diff').StructuredPatch | undefined =>
    diff.structuredPatch(...names, from, to, undefined, undefined, { context: 3, maxEditLength });
  const patch = between(before ?? '', after ?? '', before && after ? MAX_EDITED_LINES : Infinity);
  if (!patch) return patchOf({ path, before }) + patchOf({ path: output, after });
  const isRename = output !== path;
  return diff.formatPatch({
    ...patch,
    isGit: true,
    isRename,
    isCreate: before === undefined,
    isDelete: after === undefined,
  });
}

/** A patch that `git apply` takes, for the files that have a `before` or an `after`. */
export function formatDiff(files: readonly DiffedFile[], color: boolean): string {
  const patch = files
    .filter(
      ({ path, output = path, before, after }) =>
        before !== after || (output !== path && after !== undefined),
    )
    .map(patchOf)
    .join('');
  if (!color) return patch;
  const { bold, cyan, green, red } = createColors(true);
  return patch.replace(/^(?:(diff |--- |\+\+\+ )|(@@)|(\+)|-).*/gm, (line, header, hunk, added) =>
    (header ? bold : hunk ? cyan : added ? green : red)(line),
  );
}
