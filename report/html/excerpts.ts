// The lines round a finding, and the lines that they become.
import { diffArrays } from 'diff';
import { firstIndex } from '../../core/text';
import { printable } from '../wording';

/** The first line and the last, from 1. */
export type LineRange = [first: number, last: number];

/** The lines of one version of a file that some excerpt shows, by number. */
export type ShownLines = Record<number, [text: string, isChanged: 0 | 1]>;

export interface Excerpt {
  before: LineRange;
  after?: LineRange;
}

/** Lines that stay, or lines that give way to others. Ranges are from 0 and leave out their end. */
interface Block {
  before: [number, number];
  after: [number, number];
  isChanged: boolean;
}

type Side = 'before' | 'after';

const CONTEXT = 2;
const MAX_LINES = 16;
const MAX_LINE_LENGTH = 240;
/** A diff takes the square of this; past it the files are aligned by proportion. */
const MAX_EDITS = 5000;

const linesOf = (text: string): string[] => text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);
const sizeOf = ([start, end]: [number, number]): number => end - start;

function blocksOf(before: string[], after: string[]): Block[] {
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!changes) return [{ before: [0, before.length], after: [0, after.length], isChanged: true }];
  const blocks: Block[] = [];
  for (const { added, removed, count } of changes) {
    const isChanged = added || removed;
    let block = blocks.at(-1);
    if (!block || block.isChanged !== isChanged) {
      const [inBefore, inAfter] = [block?.before[1] ?? 0, block?.after[1] ?? 0];
      blocks.push((block = { before: [inBefore, inBefore], after: [inAfter, inAfter], isChanged }));
    }
    if (!added) block.before[1] += count;
    if (!removed) block.after[1] += count;
  }
  return blocks;
}

function display(line: string): string {
  const cut = line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
  return cut.split('\t').map(printable).join('\t');
}

export class Excerpts {
  readonly shown: Record<Side, ShownLines> = { before: {}, after: {} };
  readonly #lines: Record<Side, string[]>;
  readonly #blocks: Block[];

  /** `after` is undefined for a file that failed. */
  constructor(before: string, after: string | undefined) {
    this.#lines = { before: linesOf(before), after: after === undefined ? [] : linesOf(after) };
    this.#blocks = after === undefined ? [] : blocksOf(this.#lines.before, this.#lines.after);
  }

  /** The excerpt for a line, from 1. Its lines are added to `shown`. */
  at(line: number): Excerpt {
    const { length } = this.#lines.before;
    const index = Math.min(line, length) - 1;
    let [start, end] = [Math.max(0, index - CONTEXT), Math.min(length, index + 1 + CONTEXT)];
    const block = this.#blockAt('before', index);
    if (!block) return { before: this.#show('before', start, end) };
    // Lines of a block that grew or shrank have no counterparts of their own, so it is shown whole.
    const isUneven = sizeOf(block.before) !== sizeOf(block.after);
    if (isUneven && sizeOf(block.before) + 2 * CONTEXT <= MAX_LINES)
      [start, end] = [Math.min(start, block.before[0]), Math.max(end, block.before[1])];
    const afterEnd = this.#counterpart(end);
    const afterStart = Math.max(this.#counterpart(start), this.#counterpart(index + 1) - 2 * MAX_LINES);
    return {
      before: this.#show('before', start, end),
      after: this.#show('after', afterStart, Math.min(afterEnd, afterStart + 3 * MAX_LINES)),
    };
  }

  #blockAt(side: Side, index: number): Block | undefined {
    return this.#blocks[firstIndex(this.#blocks, (block) => block[side][1] > index)];
  }

  /** Where a line's output starts. Added lines, such as a suppression, belong to the line after them. */
  #counterpart(index: number): number {
    if (index >= this.#lines.before.length) return this.#lines.after.length;
    const block = this.#blocks[firstIndex(this.#blocks, ({ before }) => before[1] >= index)];
    if (!block || index === 0) return 0;
    const share = (index - block.before[0]) / sizeOf(block.before);
    return block.after[0] + Math.round(share * sizeOf(block.after));
  }

  #show(side: Side, start: number, end: number): LineRange {
    for (let index = start; index < end; index++) {
      const isChanged = this.#blockAt(side, index)?.isChanged ? 1 : 0;
      this.shown[side][index + 1] ??= [display(this.#lines[side][index] ?? ''), isChanged];
    }
    return [start + 1, end];
  }
}
