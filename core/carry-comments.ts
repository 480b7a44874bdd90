// The one place that keeps the comments which a replacement would otherwise swallow.
import type { Comment } from './ast';
import type { Source } from './source';
import { firstIndex } from './text';

/** A piece of a rendered replacement. `origin` is where it stood in the original, if it did. */
export interface Piece {
  text: string;
  origin?: number;
}

export interface CarriedComment {
  comment: Comment;
  text: string;
}

/** A line break may come before these, whatever the code round them. */
const STARTS_WITH_CLOSER = /^\s*[>)\]},;]/;

/**
 * Puts each comment before the kept code that followed it. One that followed all of it goes at the end,
 * unless it needs a line break that could not stand there: in a type, a break before an operand is always safe.
 */
export function carryComments(
  source: Source,
  pieces: Piece[],
  comments: readonly CarriedComment[],
  replacedAt: number,
): string {
  const before = pieces.map(() => '');
  const after = pieces.map(() => '');
  const holes = pieces
    .flatMap(({ origin }, index) => (origin === undefined ? [] : [{ origin, index }]))
    .sort((a, b) => a.origin - b.origin);
  const lastHole = pieces.findLastIndex(({ origin }) => origin !== undefined);
  const tail = pieces
    .slice(lastHole + 1)
    .map(({ text }) => text)
    .join('');
  for (const { comment, text } of comments) {
    if (text === '') continue;
    const [start, end] = comment.range;
    const endsLine = comment.type === 'Line' || source.wholeLines(comment) !== undefined;
    const next = holes[firstIndex(holes, ({ origin }) => origin > start)]?.index ?? -1;
    const indent = source.indentAt(holes.length > 0 ? source.nextToken(end) : replacedAt);
    const lineBreak = endsLine ? source.newlineAt(end) + indent : '';
    const breaksLine = endsLine || source.isMultiline(comment);
    if (next < 0 && lastHole >= 0 && (!breaksLine || STARTS_WITH_CLOSER.test(tail))) {
      after[lastHole] += ` ${text}${lineBreak}`;
    } else {
      // A line break after `return` would end the statement.
      const followsReturn = /\breturn $/.test(pieces[next - 1]?.text ?? '');
      before[Math.max(0, followsReturn ? next - 1 : next)] += text + (lineBreak || ' ');
    }
  }
  return concatenate(pieces.flatMap(({ text }, index) => [before[index] ?? '', text, after[index] ?? '']));
}

/** Joins new and old code. In a .tsx file, `<` and a line comment would be read as the start of a closing tag. */
export function concatenate(texts: readonly string[]): string {
  let result = '';
  let last = '';
  for (const text of texts) {
    if (text === '') continue;
    result += last.endsWith('<') && text.startsWith('//') ? ` ${text}` : text;
    last = text;
  }
  return result;
}
