// The conditions that hold where an expression is evaluated.
import * as ts from '../compiler/typescript';
import { findAll, isAssignment, isInvocation, withoutParentheses } from './nodes';

const isConjunction = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;

function conjunctsOf(condition: ts.Expression): ts.Expression[] {
  const bare = withoutParentheses(condition);
  return isConjunction(bare) ? [bare.left, bare.right].flatMap(conjunctsOf) : [bare];
}

function conditionFor(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isIfStatement(parent) && parent.thenStatement === node) return parent.expression;
  if (ts.isWhileStatement(parent) && parent.statement === node) return parent.expression;
  if (ts.isConditionalExpression(parent) && parent.whenTrue === node) return parent.condition;
  return isConjunction(parent) && parent.right === node ? parent.left : undefined;
}

/** The tests that were passed on the way to a node. Those outside its loop or function may hold no longer. */
export function guardsOf(node: ts.Node): ts.Expression[] {
  const { parent } = node;
  if (!parent || ts.isFunctionLike(parent)) return [];
  const condition = conditionFor(node);
  const own = condition ? conjunctsOf(condition) : [];
  const isLoop =
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isForStatement(parent) ||
    ts.isForInStatement(parent) ||
    ts.isForOfStatement(parent);
  return isLoop ? own : [...own, ...guardsOf(parent)];
}

const mayChangeState = (node: ts.Node): node is ts.Expression =>
  isInvocation(node) ||
  isAssignment(node) ||
  ts.isDeleteExpression(node) ||
  ts.isAwaitExpression(node) ||
  ts.isYieldExpression(node);

/** Whether nothing runs between a test and a later node that could undo what it showed. */
export function stillHolds(test: ts.Node, node: ts.Node): boolean {
  const around = ts.findAncestor(node, ({ pos }) => pos <= test.pos);
  if (!around) return false;
  const overlaps = ({ pos, end }: ts.Node): boolean => end > test.end && pos < node.pos;
  return !findAll(around, mayChangeState, overlaps).some(
    ({ pos, end }) => pos >= test.end && end <= node.pos,
  );
}

/** `'string'` for the `a` of `typeof a === 'string'`. */
export function typeofIn(test: ts.Expression, value: ts.Node): string | undefined {
  if (!ts.isBinaryExpression(test) || !/^===?$/.test(test.operatorToken.getText())) return undefined;
  const sides = [test.left, test.right];
  return sides.find(ts.isTypeOfExpression)?.expression.getText() === value.getText()
    ? sides.find(ts.isStringLiteral)?.text
    : undefined;
}
