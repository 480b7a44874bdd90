// The few forms that a repair takes in the text. Each gives nothing when it is given no type.
import * as ts from '../compiler/typescript';
import type { Edit, Proposal, TypeText } from '../repair';
import { isAssignment, isInvocation } from './nodes';

export type Annotatable =
  ts.ParameterDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertySignatureDeclaration;

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const plainType = (text: string): TypeText => ({ text, imports: [] });

const closingParenthesisOf = (node: ts.Node): ts.Node | undefined =>
  node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);

/** The `?` or `!` after a name. */
function markOf(subject: Annotatable): ts.Node | undefined {
  if (ts.isVariableDeclaration(subject)) return subject.exclamationToken;
  return ts.isParameterDeclaration(subject) ? subject.questionToken : subject.postfixToken;
}

/** `name: T`, or `name?: T`. */
export function annotate(
  subject: Annotatable,
  type: TypeText | undefined,
  { optional = false } = {},
): Proposal | undefined {
  if (!type || subject.type) return undefined;
  const { parent, name } = subject;
  if (ts.isForOfStatement(parent.parent) || ts.isForInStatement(parent.parent)) {
    if (ts.isVariableDeclaration(subject)) return undefined;
  }
  const mark = markOf(subject);
  const text = `${optional && !mark ? '?' : ''}: ${type.text}`;
  const isBare = ts.isArrowFunction(parent) && !closingParenthesisOf(parent);
  const edits = isBare
    ? [insert(name.getStart(), '('), insert(name.end, `${text})`)]
    : [insert((mark ?? name).end, text)];
  return { subject, edits, imports: type.imports };
}

/** `f(): T`. */
export function annotateResult(
  subject: ts.SignatureDeclaration,
  type: TypeText | undefined,
): Proposal | undefined {
  if (!type || subject.type) return undefined;
  const closing = closingParenthesisOf(subject);
  const { pos, end } = subject.parameters;
  const edits = closing
    ? [insert(closing.end, `: ${type.text}`)]
    : [insert(subject.parameters[0]?.getStart() ?? pos, '('), insert(end, `): ${type.text}`)];
  return { subject, edits, imports: type.imports };
}

/** `function (this: T)`. */
export function annotateThis(
  subject: ts.SignatureDeclaration,
  type: TypeText | undefined,
): Proposal | undefined {
  const [first] = subject.parameters;
  if (!type || first?.name.getText() === 'this') return undefined;
  const gap = /^\s*\n\s*$/.exec(
    subject.getSourceFile().text.slice(subject.parameters.pos, first?.getStart() ?? 0),
  );
  const text = first ? `${gap?.[0] ?? ''}this: ${type.text},${gap ? '' : ' '}` : `this: ${type.text}`;
  return { subject, edits: [insert(subject.parameters.pos, text)], imports: type.imports };
}

export function replaceType(subject: ts.TypeNode, type: TypeText | undefined): Proposal | undefined {
  return (
    type && {
      subject,
      edits: [{ start: subject.getStart(), end: subject.end, text: type.text }],
      imports: type.imports,
    }
  );
}

/** `f<T>()`. */
export function addTypeArguments(
  subject: ts.CallExpression | ts.NewExpression,
  types: TypeText | undefined,
): Proposal | undefined {
  if (!types || subject.typeArguments || !subject.arguments) return undefined;
  return { subject, edits: [insert(subject.arguments.pos - 1, `<${types.text}>`)], imports: types.imports };
}

const bindsLooserThanAs = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) ||
  ts.isConditionalExpression(node) ||
  ts.isArrowFunction(node) ||
  ts.isYieldExpression(node);

/** Whether any expression may stand where this one does, without parentheses. */
function standsFree(node: ts.Expression): boolean {
  const { parent } = node;
  if (isInvocation(parent) || ts.isElementAccessExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return isAssignment(parent) && parent.right === node;
  if (ts.isParenthesizedExpression(parent) || ts.isArrayLiteralExpression(parent)) return true;
  if (ts.isArrowFunction(parent) || ts.isConditionalExpression(parent) || ts.isSpreadElement(parent))
    return true;
  return !ts.isExpression(parent) || ts.isJsxExpression(parent);
}

/** A parenthesis that starts a statement would call the statement before it, unless that has its semicolon. */
function guardOf(node: ts.Node): string {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (statement?.getStart() !== node.getStart()) return '';
  const siblings: readonly ts.Node[] = (statement.parent as ts.AnyNode).statements ?? [];
  const previous = siblings[siblings.indexOf(statement) - 1];
  if (!previous || previous.getText().endsWith(';')) return '';
  const endsInBlock =
    previous.getText().endsWith('}') &&
    !ts.isVariableStatement(previous) &&
    !ts.isExpressionStatement(previous);
  return endsInBlock ? '' : ';';
}

export function wrap(subject: ts.Expression, before: string, after: string): Edit[] {
  const { parent } = subject;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === subject)
    return [insert(subject.end, `: ${parent.name.getText()}${after}`)];
  const closing = insert(subject.end, after);
  return before ? [insert(subject.getStart(), guardOf(subject) + before), closing] : [closing];
}

/** `value as T`. */
export function assertType(subject: ts.Expression, type: TypeText | undefined): Proposal | undefined {
  const { parent } = subject;
  // Parentheses would end the chain, and `a?.b.c` would throw where it did not.
  const splitsChain =
    ts.isOptionalChain(subject) && ts.isOptionalChain(parent) && parent.expression === subject;
  if (!type || splitsChain || ts.isJsxAttribute(parent) || ts.isSpreadElement(subject)) return undefined;
  const [inner, outer] = [bindsLooserThanAs(subject), !standsFree(subject)].map(Number) as [number, number];
  const after = `${')'.repeat(inner)} as ${type.text}${')'.repeat(outer)}`;
  return { subject, edits: wrap(subject, '('.repeat(inner + outer), after), imports: type.imports };
}

/** `value!`. */
export function assertPresent(subject: ts.Expression): Proposal {
  const isTight = ts.isLeftHandSideExpression(subject);
  return { subject, edits: isTight ? wrap(subject, '', '!') : wrap(subject, '(', ')!') };
}

/** Several proposals for one file as one. */
export function together(proposals: readonly (Proposal | undefined)[]): Proposal | undefined {
  const parts = proposals.filter((proposal) => proposal !== undefined);
  if (!parts[0] || parts.length < proposals.length) return undefined;
  return {
    subject: parts[0].subject,
    edits: parts.flatMap(({ edits }) => edits),
    imports: parts.flatMap(({ imports = [] }) => imports),
  };
}
