// From an error about assignability to the values that do not fit, and what each should be.
import * as ts from '../compiler/typescript';
import { isAssignment, isFunctionValue, isInvocation, returnedBy } from '../syntax/nodes';
import type { Context } from './context';
import { lookupAt, MISSING_PROPERTY } from './properties';

export const EXCESS_PROPERTY = 2353;
export const MISMATCH = [2322, 2345, 2352, 2375, 2379, 2412, 2559, 2719, 2739, 2740, 2741, 2769, 2820, 4104];

export interface Mismatch {
  value: ts.Expression;
  actual: ts.Type;
  expected: ts.Type;
}

/** The compiler points at the name, the target or the keyword, and less often at the value itself. */
function valuesAt(node: ts.Node): readonly ts.Node[] {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ? [node.expression] : [];
  if (isAssignment(parent) && parent.left === node) return [parent.right];
  if (ts.isShorthandPropertyAssignment(parent)) return [node];
  if (ts.isJsxOpeningLikeElement(parent))
    return parent.attributes.properties.flatMap((each) =>
      ts.isJsxAttribute(each) ? valuesAt(each.name) : [],
    );
  if (ts.isJsxExpression(node)) return node.expression ? [node.expression] : [];
  if (ts.hasInitializer(parent) && (parent as ts.AnyNode).name === node) {
    const value = (parent as ts.AnyNode).initializer;
    return value && ts.isJsxExpression(value) ? valuesAt(value) : value ? [value] : [];
  }
  // Only the first argument that does not fit is reported.
  if (isInvocation(parent) && parent.arguments?.includes(node as ts.Expression)) return parent.arguments;
  const call = ts.findAncestor(
    node,
    (each) => isInvocation(each) && (each === node || each.expression.end === node.end),
  );
  return call && isInvocation(call) && call !== node ? (call.arguments ?? []) : [node];
}

function mismatchesAmong(nodes: readonly ts.Node[], context: Context): Mismatch[] {
  const { checker } = context;
  const values = nodes.filter(
    (node): node is ts.Expression => ts.isExpression(node) && !ts.isSpreadElement(node),
  );
  const expectations = checker.askEach(
    'getContextualType',
    values.map((value) => [value]),
  );
  context.typesOf(values.filter((_, index) => expectations[index]));
  const pairs = values.flatMap((value, index) => {
    const expected = expectations[index];
    return expected && expected !== context.typeOf(value)
      ? { value, actual: context.typeOf(value), expected }
      : [];
  });
  const fitting = checker.askEach(
    'isTypeAssignableTo',
    pairs.map(({ actual, expected }) => [actual, expected]),
  );
  return pairs.filter((_, index) => !fitting[index]);
}

/** The parts of a literal, a condition or a function that are to blame for the whole. */
function partsOf({ value }: Mismatch): readonly ts.Node[] {
  if (ts.isParenthesizedExpression(value)) return [value.expression];
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse];
  if (ts.isBinaryExpression(value) && value.operatorToken.getText() === '&&') return [value.right];
  if (ts.isArrayLiteralExpression(value)) return value.elements;
  if (isFunctionValue(value) && !value.type) return returnedBy(value);
  if (!ts.isObjectLiteralExpression(value)) return [];
  return value.properties.flatMap((property) =>
    ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)
      ? valuesAt(property.name)
      : [],
  );
}

function narrow(mismatch: Mismatch, context: Context): Mismatch[] {
  const parts = mismatchesAmong(partsOf(mismatch), context);
  return parts.length > 0 ? parts.flatMap((part) => narrow(part, context)) : [mismatch];
}

/** The values that the error is about. */
export function wholeMismatchesAt(node: ts.Node, context: Context): Mismatch[] {
  return mismatchesAmong(valuesAt(node), context);
}

/** The smallest parts of them that do not fit. */
export function mismatchesAt(node: ts.Node, context: Context): Mismatch[] {
  return context.once(wholeMismatchesAt, node).flatMap((mismatch) => narrow(mismatch, context));
}

/** Asks in a few round trips what the repairs would ask of each error in several. */
export function anticipateMismatches(
  errors: readonly { code: number; node: ts.Node }[],
  context: Context,
): void {
  const nodes = errors.flatMap(({ code, node }) => (MISMATCH.includes(code) && node.parent ? node : []));
  mismatchesAmong(nodes.flatMap(valuesAt), context);
  const calls = nodes.map(({ parent }) => parent).filter(isInvocation);
  context.typesOf([
    ...calls.flatMap(({ expression, arguments: given = [] }) => (given.length > 1 ? expression : [])),
    ...errors.flatMap(({ code, node }) => (MISSING_PROPERTY.includes(code) && lookupAt(node)?.object) || []),
  ]);
  context.checker.askEach(
    'getResolvedSignature',
    calls.map((call) => [call]),
  );
}
