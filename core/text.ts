import type { Comment, Range } from './ast';
import type { Position } from './errors';

/** Anything with a place in the text: a node, a comment or a bare range. */
export interface Span {
  range: Range;
}

export const span = (start: number, end: number): Span => ({ range: [start, end] });

/** The index of the first item for which `isReached` holds, in a list where it then keeps holding. */
export function firstIndex<T>(items: readonly T[], isReached: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isReached(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const isSpace = (char: string | undefined): boolean => char !== undefined && /\s/.test(char);
const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

/** A file's text, with the means to find lines, comments and the punctuation between nodes. */
export class Text {
  #lineStarts?: number[];

  constructor(
    readonly text: string,
    readonly comments: readonly Comment[],
  ) {}

  textOf({ range }: Span): string {
    return this.text.slice(range[0], range[1]);
  }

  get #lines(): number[] {
    return (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ]);
  }

  positionAt(offset: number): Position {
    const line = firstIndex(this.#lines, (start) => start > offset);
    return { line, column: offset - this.lineStart(offset) + 1 };
  }

  lineStart(offset: number): number {
    return this.#lines[firstIndex(this.#lines, (start) => start > offset) - 1] ?? 0;
  }

  /** Where the line after the one holding `offset` starts, or the end of the text. */
  nextLineStart(offset: number): number {
    return this.#lines[firstIndex(this.#lines, (start) => start > offset)] ?? this.text.length;
  }

  /** The line break that ends the line holding `offset`, or else the one before it. */
  newlineAt(offset: number): string {
    const index = firstIndex(this.#lines, (start) => start > offset);
    const end = this.#lines[Math.min(index, this.#lines.length - 1)] ?? 0;
    return /\r\n$|[\r\n]$/.exec(this.text.slice(Math.max(0, end - 2), end))?.[0] ?? '\n';
  }

  /** The indentation of the line holding `offset`. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.skipBlanks(start));
  }

  isMultiline({ range }: Span): boolean {
    return this.lineStart(range[1]) > range[0];
  }

  skipBlanks(offset: number): number {
    while (isBlank(this.text[offset])) offset++;
    return offset;
  }

  skipBlanksBack(offset: number): number {
    while (isBlank(this.text[offset - 1])) offset--;
    return offset;
  }

  /** Where the first token at or after `offset` starts, past white space and comments. */
  nextToken(offset: number): number {
    for (;;) {
      while (isSpace(this.text[offset])) offset++;
      if (this.text[offset] !== '/') return offset;
      const comment = this.comments[firstIndex(this.comments, ({ range }) => range[0] >= offset)];
      if (comment?.range[0] !== offset) return offset;
      offset = comment.range[1];
    }
  }

  /** Where the last token before `offset` ends. */
  previousTokenEnd(offset: number): number {
    for (;;) {
      while (isSpace(this.text[offset - 1])) offset--;
      const comment = this.comments[firstIndex(this.comments, ({ range }) => range[1] >= offset)];
      if (!comment || comment.range[0] >= offset) return offset;
      offset = comment.range[0];
    }
  }

  /** The token that follows `offset`, if it is `token`. */
  tokenAfter(offset: number, token: string): Span | undefined {
    const start = this.nextToken(offset);
    return this.text.startsWith(token, start) ? span(start, start + token.length) : undefined;
  }

  /** The token that precedes `offset`, if it is `token`. */
  tokenBefore(offset: number, token: string): Span | undefined {
    const end = this.previousTokenEnd(offset);
    return this.text.endsWith(token, end) ? span(end - token.length, end) : undefined;
  }

  /** The first `token` from `offset` on that is not in a comment. For gaps between nodes, which hold no strings. */
  findToken(offset: number, token: string): Span {
    for (let at = this.nextToken(offset); at < this.text.length; at = this.nextToken(at + 1)) {
      if (this.text.startsWith(token, at)) return span(at, at + token.length);
    }
    throw new Error(`No \`${token}\` after line ${this.positionAt(offset).line}`);
  }

  /** `target` with the parentheses round it that open at or after `limit`. */
  withParentheses(target: Span, limit = 0): Span {
    const open = this.tokenBefore(target.range[0], '(');
    const close = open && open.range[0] >= limit && this.tokenAfter(target.range[1], ')');
    return open && close ? this.withParentheses(span(open.range[0], close.range[1]), limit) : target;
  }

  /** `target` with the blanks after it: what goes when a keyword is removed. */
  withTrailingBlanks({ range }: Span): Span {
    return span(range[0], this.skipBlanks(range[1]));
  }

  /** The whole lines of `target` if nothing else is on them. */
  wholeLines({ range }: Span): Span | undefined {
    const start = this.skipBlanksBack(range[0]);
    const end = this.skipBlanks(range[1]);
    const endsLine = end === this.text.length || this.text[end] === '\n' || this.text[end] === '\r';
    return endsLine && start === this.lineStart(start) ? span(start, this.nextLineStart(end)) : undefined;
  }

  /** The comments that overlap `target`. */
  commentsIn({ range: [start, end] }: Span): readonly Comment[] {
    const first = firstIndex(this.comments, ({ range }) => range[1] > start);
    let last = first;
    while ((this.comments[last]?.range[0] ?? end) < end) last++;
    return this.comments.slice(first, last);
  }
}
