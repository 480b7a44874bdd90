import { diffLines } from 'diff';
import type { Position } from '../../core/errors';
import { Text } from '../../core/text';
import type { Edit } from '../repair';
import { Draft } from './draft';

/** A changed line as an edit of no more than what lies between its unchanged start and end. */
function narrowed(start: number, before: string, after: string): Edit {
  let head = 0;
  while (head < before.length && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < Math.min(before.length, after.length) - head && before.at(-1 - tail) === after.at(-1 - tail))
    tail++;
  return {
    start: start + head,
    end: start + before.length - tail,
    text: after.slice(head, after.length - tail),
  };
}

/** Edits that turn one text into another, found by comparing their lines. */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  const linesIn = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  let offset = 0;
  let removed: string[] = [];
  const replaceWith = (added: readonly string[]): void => {
    for (let index = 0; index < Math.max(removed.length, added.length); index++) {
      edits.push(narrowed(offset, removed[index] ?? '', added[index] ?? ''));
      offset += removed[index]?.length ?? 0;
    }
    removed = [];
  };
  for (const change of diffLines(before, after)) {
    if (change.removed) removed = linesIn(change.value);
    else replaceWith(change.added ? linesIn(change.value) : []);
    if (!change.removed && !change.added) offset += change.value.length;
  }
  replaceWith([]);
  return edits;
}

/** Gives, for a place in a text that was made from another, the place that it came from. */
export function tracePositions(before: string, after: string): (position: Position) => Position {
  const draft = new Draft<true>(before);
  draft.apply(editsBetween(before, after).map((edit) => ({ ...edit, owner: true })));
  const starts = [0, ...Array.from(after.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const original = new Text(before, []);
  return ({ line, column }) => original.positionAt(draft.originOf((starts[line - 1] ?? 0) + column - 1));
}
