// A file's comments, and the lines that they speak of.
import * as ts from '../compiler/typescript';
import { span } from '../../core/text';
import type { Edit } from '../repair';
import { nodeAt, tokenEndingAfter } from '../syntax/nodes';
import { linesOf } from '../syntax/style';

export interface Comment {
  start: number;
  end: number;
  text: string;
}

/** The comment that holds an offset, if it is not in code, a string or JSX text. */
export function commentAt(file: ts.SourceFile, offset: number): Comment | undefined {
  const token = tokenEndingAfter(file, offset);
  if (ts.isJsxText(token)) return undefined;
  const range = [
    ...(ts.getTrailingCommentRanges(file.text, token.pos) ?? []),
    ...(ts.getLeadingCommentRanges(file.text, token.pos) ?? []),
  ].find(({ pos, end }) => pos <= offset && offset < end);
  return range && { start: range.pos, end: range.end, text: file.text.slice(range.pos, range.end) };
}

/** The comments in which a pattern occurs. */
export function commentsMatching(file: ts.SourceFile, pattern: RegExp): Comment[] {
  const comments = Array.from(
    file.text.matchAll(new RegExp(pattern, 'g')),
    ({ index }) => commentAt(file, index) ?? [],
  );
  return [...new Map(comments.flat().map((comment) => [comment.start, comment])).values()];
}

/** The start of the line that a suppression would cover: the next one that is not blank or a `//` comment. */
export function lineCoveredBy(file: ts.SourceFile, { end }: Comment): number {
  const lines = linesOf(file);
  let start = lines.nextLineStart(end - 1);
  const isPassedOver = (): boolean => /^\s*(\/\/|$)/.test(file.text.slice(start, lines.nextLineStart(start)));
  while (start < file.text.length && isPassedOver()) start = lines.nextLineStart(start);
  return start;
}

/** Removes a comment, with its braces in JSX and with its line if it has one to itself. */
export function removeComment(file: ts.SourceFile, comment: Comment): Edit {
  const lines = linesOf(file);
  const holder = nodeAt(file, comment.start, comment.end);
  const isAloneInBraces =
    ts.isJsxExpression(holder) && holder.getText().slice(1, -1).trim() === comment.text.trim();
  const whole =
    isAloneInBraces && !separatesText(holder)
      ? span(holder.getStart(), holder.end)
      : span(comment.start, comment.end);
  const [start, end] = whole.range;
  const ownLines = lines.wholeLines(whole);
  if (ownLines) return { start: ownLines.range[0], end: ownLines.range[1], text: '' };
  if (ts.isJsxExpression(holder) && start === holder.getStart()) return { start, end, text: '' };
  // It may be all that stands between two words, or the line break that ends a statement.
  const text = /\n/.test(comment.text) ? lines.newlineAt(start) : '';
  const isBetweenWords =
    /[\w$]/.test(file.text[lines.skipBlanksBack(start) - 1] ?? '') && /[\w$]/.test(file.text[end] ?? '');
  if (lines.skipBlanksBack(start) === lines.lineStart(start))
    return { start, end: lines.skipBlanks(end), text };
  return { start: lines.skipBlanksBack(start), end, text: text || (isBetweenWords ? ' ' : '') };
}

/** Without the braces, the texts on both sides would be joined, or lose or gain a space. */
function separatesText(braces: ts.JsxExpression): boolean {
  if (!ts.isJsxElement(braces.parent) && !ts.isJsxFragment(braces.parent)) return true;
  const { children } = braces.parent;
  const [before, after] = [-1, 1].map((step) => {
    const sibling = children[children.indexOf(braces) + step];
    return sibling && ts.isJsxText(sibling) ? sibling.text : '';
  }) as [string, string];
  if (before === '' || after === '') return false;
  return !/\n\s*$/.test(before) || !/^\s*\n/.test(after) || (before.trim() !== '' && after.trim() !== '');
}
