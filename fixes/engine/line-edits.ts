import { diffArrays } from 'diff';
import type { Position } from '../../core/errors';
import { firstIndex, Text } from '../../core/text';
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

type Pair = readonly [before: number, after: number];

/** Where each line stands, or -1 for one that occurs again. */
function placesOf(lines: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, line] of lines.entries()) places.set(line, places.has(line) ? -1 : index);
  return places;
}

/** The most lines that occur once in each text, and in the same order. */
function anchorsOf(before: readonly string[], after: readonly string[]): Pair[] {
  interface Chain {
    pair: Pair;
    previous: Chain | undefined;
  }
  const inAfter = placesOf(after);
  // For each length, the chain of that length that ends earliest.
  const chains: Chain[] = [];
  for (const [line, index] of placesOf(before)) {
    const other = inAfter.get(line) ?? -1;
    if (index < 0 || other < 0) continue;
    const length = firstIndex(chains, ({ pair }) => pair[1] > other);
    chains[length] = { pair: [index, other], previous: chains[length - 1] };
  }
  const anchors: Pair[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.previous) anchors.push(chain.pair);
  return anchors.reverse();
}

/** The lines that two texts share. A diff takes time by the square of the changes, so it only runs between anchors. */
function sharedLines(before: readonly string[], after: readonly string[]): Pair[] {
  const shared: Pair[] = [];
  let [from, to] = [0, 0];
  for (const anchor of [...anchorsOf(before, after), [before.length, after.length] as const]) {
    const hasGap = from < anchor[0] && to < anchor[1];
    const changes = hasGap ? diffArrays(before.slice(from, anchor[0]), after.slice(to, anchor[1])) : [];
    for (const { added, removed, count } of changes) {
      if (added) to += count;
      else if (removed) from += count;
      else for (let each = 0; each < count; each++) shared.push([from++, to++]);
    }
    shared.push(anchor);
    [from, to] = [anchor[0] + 1, anchor[1] + 1];
  }
  return shared;
}

/** Edits that turn one text into another, found by comparing their lines. */
export function editsBetween(before: string, after: string): Edit[] {
  const linesIn = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  // A formatter changes little else.
  const squash = (line: string): string => line.replace(/[\s'";,]+/g, '');
  const [old, fresh] = [linesIn(before), linesIn(after)];
  const edits: Edit[] = [];
  let [offset, from, to] = [0, 0, 0];
  const replace = (removed = '', added = ''): void => {
    if (removed !== added) edits.push(narrowed(offset, removed, added));
    offset += removed.length;
  };
  for (const [sameFrom, sameTo] of sharedLines(old.map(squash), fresh.map(squash))) {
    while (from < sameFrom || to < sameTo)
      replace(from < sameFrom ? old[from++] : '', to < sameTo ? fresh[to++] : '');
    replace(old[from++], fresh[to++]);
  }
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
