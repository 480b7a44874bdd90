import * as ts from '../compiler/typescript';
import type { Edit } from '../repair';
import { insert } from './edits';
import { linesOf } from './style';

/** Adds members to the end of an object type, laid out like those that it has. */
export function addMembers(
  { members }: ts.TypeLiteralNode | ts.InterfaceDeclaration,
  added: readonly string[],
): Edit | undefined {
  const last = members.at(-1);
  if (!last) return undefined;
  const file = last.getSourceFile();
  const lines = linesOf(file);
  const startsLine = lines.skipBlanksBack(last.getStart()) === lines.lineStart(last.getStart());
  const gap = startsLine ? lines.newlineAt(last.end) + lines.indentAt(last.getStart()) : ' ';
  const separator = /[,;]$/.exec(last.getText())?.[0];
  if (!separator) {
    const usual = /[,;]$/.exec(members[0]?.getText() ?? '')?.[0] ?? ',';
    return insert(last.end, added.map((member) => usual + gap + member).join(''));
  }
  const end = startsLine ? ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end : undefined;
  return insert(end ?? last.end, added.map((member) => gap + member + separator).join(''));
}
