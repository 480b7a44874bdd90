// Flow's comment types, `/*: T */` and `/*:: ... */`. The parser leaves them as comments, so their delimiters are
// blanked and the text is parsed again: every offset stays the same.
import type { Comment, Node, Range } from './ast';
import { is, walk } from './nodes';
import { firstIndex, type Span } from './text';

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

const ONLY_TYPES =
  /TypeAnnotation$|Predicate$|^(Declare|Interface|ObjectType|TypeParameter|Tuple|Qualified)|^(TypeAlias|OpaqueType|TypeOperator|FunctionTypeParam|ClassImplements|Variance|EmptyStatement|(Optional)?IndexedAccessType)$/;

const isTypeKind = (kind: string | null | undefined): boolean => kind === 'type' || kind === 'typeof';

function isOnlyTypes(node: Node): boolean {
  // What a comment imports was never there at run time, so only types can have used it.
  if (is(node, 'ImportDeclaration')) return isTypeKind(node.importKind) || node.specifiers.length > 0;
  if (is(node, 'ExportNamedDeclaration'))
    return isTypeKind(node.exportKind) || (node.specifiers.length > 0 && node.specifiers.every(isOnlyTypes));
  if (is(node, 'ExportAllDeclaration', 'ExportSpecifier')) return isTypeKind(node.exportKind);
  if (is(node, 'PropertyDefinition')) return node.value === null;
  return is(node, 'Identifier') ? node.name === 'this' : ONLY_TYPES.test(node.type);
}

/** The comment types that hold only types. The others would start to run if they were uncommented. */
export function withoutCode(program: Node, commentTypes: readonly CommentType[]): CommentType[] {
  const holdingCode = new Set<CommentType>();
  walk(program, (node) => {
    const holder = commentTypeAround(commentTypes, node);
    if (is(node, 'ImportSpecifier') && isTypeKind(node.importKind)) return false;
    if (isOnlyTypes(node) && (holder || !is(node, 'ImportDeclaration'))) return false;
    if (holder && node !== program) holdingCode.add(holder);
    return true;
  });
  return commentTypes.filter((each) => !holdingCode.has(each));
}

/** The comment type that holds the whole of a node. */
export function commentTypeAround(
  commentTypes: readonly CommentType[],
  { range }: Span,
): CommentType | undefined {
  const next = commentTypes[firstIndex(commentTypes, (each) => each.range[1] >= range[1])];
  return next && next.range[0] <= range[0] ? next : undefined;
}
