// Flow's comment types, `/*: T */` and `/*:: ... */`. The parser leaves them as comments, so their delimiters are
// blanked and the text is parsed again: every offset stays the same.
import type { Comment, Node, Range } from './ast';
import { is, walk } from './nodes';

export interface CommentType {
  range: Range;
  open: Range;
  close: Range;
}

const OPENING = /^[ \t]*(::|flow-include\b|(?=:))/;

export function findCommentTypes(comments: readonly Comment[]): CommentType[] {
  return comments.flatMap(({ type, value, range }): CommentType[] => {
    const opening = type === 'Block' ? OPENING.exec(value) : null;
    if (!opening) return [];
    return [{ range, open: [range[0], range[0] + 2 + opening[0].length], close: [range[1] - 2, range[1]] }];
  });
}

export function blankDelimiters(text: string, commentTypes: readonly CommentType[]): string {
  let result = '';
  for (const [start, end] of commentTypes.flatMap(({ open, close }) => [open, close])) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

const RUNS = /Statement$|^(Variable|Function|Class|Enum)Declaration$|^(MethodDefinition|Property)$/;

function runs(node: Node): boolean {
  if (is(node, 'ImportDeclaration')) {
    const isTypeOnly = (kind: string | null): boolean => kind === 'type' || kind === 'typeof';
    const hasOnlyTypes = node.specifiers.every(
      (each) => is(each, 'ImportSpecifier') && isTypeOnly(each.importKind),
    );
    return !isTypeOnly(node.importKind) && !(node.specifiers.length > 0 && hasOnlyTypes);
  }
  if (is(node, 'PropertyDefinition')) return node.value !== null;
  if (is(node, 'Identifier'))
    return is(node.parent, 'FunctionDeclaration', 'FunctionExpression') && node.name !== 'this';
  return (
    RUNS.test(node.type) &&
    !is(node, 'EmptyStatement') &&
    !is(node.parent, 'DeclareModule', 'DeclareNamespace')
  );
}

/** The comment types that hold only types. The others would start to run if they were uncommented. */
export function withoutCode(program: Node, commentTypes: readonly CommentType[]): CommentType[] {
  const byOffset = new Array<CommentType | undefined>(program.range[1]);
  for (const each of commentTypes) byOffset.fill(each, ...each.range);
  const holdingCode = new Set<CommentType>();
  walk(program, (node) => {
    const holder = byOffset[node.range[0]];
    if (holder && node.range[1] <= holder.range[1] && runs(node)) holdingCode.add(holder);
  });
  return commentTypes.filter((each) => !holdingCode.has(each));
}
