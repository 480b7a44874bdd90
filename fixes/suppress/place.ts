// Where a suppression can stand so that it covers an error and is neither rendered nor evaluated.
import * as ts from '../compiler/typescript';
import type { Edit } from '../repair';
import { insert } from '../syntax/edits';
import { tokenEndingAfter } from '../syntax/nodes';
import { linesOf, styleOf } from '../syntax/style';
import { commentAt } from './comments';
import { mayHaveFlowSuppressions } from './flow-comments';

/** Directives of other tools that must stay on the line just above their own. */
const FOR_NEXT_LINE = /-next-line\b|\b(prettier|biome)-ignore\b|\bignore next\b/;

/** Tokens after which a line break never ends a statement. */
const OPENERS: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.TemplateHead,
  ts.SyntaxKind.TemplateMiddle,
  ts.SyntaxKind.OpenBraceToken,
  ts.SyntaxKind.OpenParenToken,
  ts.SyntaxKind.OpenBracketToken,
  ts.SyntaxKind.CommaToken,
  ts.SyntaxKind.SemicolonToken,
];

function tokensBetween(node: ts.Node, start: number, end: number): ts.Node[] {
  if (node.end <= start || node.pos >= end || ts.isJSDoc(node)) return [];
  const children = node.getChildren();
  if (children.length === 0) return node.end <= end ? [node] : [];
  return children.flatMap((child) => tokensBetween(child, start, end));
}

/** The text, in JSX or in a literal, within which a line starts. */
function textAround(file: ts.SourceFile, lineStart: number): ts.Node | undefined {
  const token = tokenEndingAfter(file, lineStart - 1);
  return ts.isJsxText(token) || token.getStart() < lineStart ? token : undefined;
}

/** For a line that starts within text: breaks it where code begins, and puts the comment above the break. */
function breakLine(file: ts.SourceFile, offset: number, comment: string): Edit {
  const lines = linesOf(file);
  const lineStart = lines.lineStart(offset);
  const newline = lines.newlineAt(offset) + lines.indentAt(offset);
  const indented = newline + styleOf(file).indent;
  for (const token of tokensBetween(file, lineStart, offset + 1)) {
    const isBefore = token.end <= offset;
    if (isBefore && OPENERS.includes(token.kind))
      return insert(token.end, `${indented}// ${comment}${indented}`);
    const opensChild =
      /^[<{]/.test(token.getText()) && ts.findAncestor(token, isJsxChild)?.getStart() === token.getStart();
    if (opensChild) return insert(token.getStart(), `{/* ${comment} */${newline}}`);
  }
  return insert(offset, `/* ${comment} */${indented}`);
}

const isJsxChild = (node: ts.Node): boolean =>
  ts.isJsxChild(node) &&
  !ts.isJsxText(node) &&
  (ts.isJsxElement(node.parent) || ts.isJsxFragment(node.parent));

/** The edit that suppresses the errors on a line, given the first of them. */
export function placeSuppression(file: ts.SourceFile, offset: number, comment: string): Edit {
  const lines = linesOf(file);
  let lineStart = lines.lineStart(offset);
  const [indent, newline] = [lines.indentAt(offset), lines.newlineAt(offset)];

  const unfinished = lineStart > 0 ? commentAt(file, lineStart) : undefined;
  if (unfinished && unfinished.start < lineStart)
    return insert(unfinished.end, `${newline}${indent}// ${comment}${newline}${indent}`);

  const text = textAround(file, lineStart);
  const isBlank = (start: number, end: number): boolean => file.text.slice(start, end).trim() === '';
  // A comment in the middle of JSX text would take away the space that the line break stands for.
  const isAtEdge =
    text && ts.isJsxText(text) && (isBlank(text.pos, lineStart) || isBlank(lineStart, text.end));
  if (text && !isAtEdge) return breakLine(file, offset, comment);

  // TypeScript looks past `//` comments for its directive, and the other tools do not.
  for (let start = lineStart; start > 0;) {
    const above = lines.lineStart(start - 1);
    const content = file.text.slice(above, start);
    const last = commentAt(file, above + Math.max(0, content.replace(/[\s}]+$/, '').length - 1));
    if (!last) break;
    const [isDirective, isBlock] = [FOR_NEXT_LINE.test(last.text), last.text.startsWith('/*')];
    if (isDirective && isBlock) return insert(last.end, ` /* ${comment} */`);
    if (isBlock || !isBlank(above, last.start)) {
      if (isDirective) return insert(last.start, `/* ${comment} */ `);
      break;
    }
    // Flow's comment is about to go, and a directive above it then stands above the code.
    if (!isDirective && !mayHaveFlowSuppressions(last.text)) break;
    if (isDirective) lineStart = above;
    start = above;
  }
  return insert(lineStart, `${indent}${text ? `{/* ${comment} */}` : `// ${comment}`}${newline}`);
}
