import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { span } from '../../core/text';
import { separatorAfter } from './members';

/** A member that must go, and has a comment, becomes a comment too, so that its own does not pass to the next. Returns whether it did. */
export function turnIntoComment(file: File, member: Node): boolean {
  const { source } = file;
  const [start] = member.range;
  const end = (separatorAfter(file, member) ?? member).range[1];
  const lineEnd = source.nextLineStart(end);
  const above = source
    .commentsIn(span(source.previousTokenEnd(start), start))
    .filter((comment) => source.wholeLines(comment));
  const beside = source.commentsIn(span(end, lineEnd));
  const hasOwnLines =
    source.skipBlanksBack(start) === source.lineStart(start) &&
    source.nextToken(end) >= lineEnd &&
    !beside.some((comment) => source.isMultiline(comment));
  const [first] = [...above, ...beside];
  if (!first || !hasOwnLines) return false;

  // Editors show a `/**` comment for the next member, whatever comments lie between.
  for (const { type, value, range } of above) {
    const stars = type === 'Block' ? /^\*+(?=[^*])/.exec(value)?.[0] : undefined;
    if (stars) file.edit(span(range[0] + 2, range[0] + 2 + stars.length), '');
  }
  const indent = source.indentAt(start);
  const lines = source.text
    .slice(start, end)
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => `// ${line.startsWith(indent) ? line.slice(indent.length) : line}`);
  file.editComment(first, lines.join(`\n${indent}`), span(start, end));
  return true;
}
