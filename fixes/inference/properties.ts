// A property that the type of its object lacks.
import * as ts from '../compiler/typescript';
import { accessNamedBy, callOf, isAccess, withParentheses } from '../syntax/nodes';

export const MISSING_PROPERTY = [2339, 2551];

export interface Lookup {
  object: ts.Expression;
  name: string;
  /** Undefined where the property is taken by destructuring. */
  access?: ts.PropertyAccessExpression;
}

export function lookupAt(node: ts.Node): Lookup | undefined {
  const access = accessNamedBy(node);
  if (access) return { object: access.expression, name: access.name.text, access };
  const holder = ts.isBindingElement(node.parent) ? node.parent.parent.parent : undefined;
  const object = holder && ts.isVariableDeclaration(holder) && !holder.type ? holder.initializer : undefined;
  return object && { object, name: node.getText() };
}

/** Whether the code asks if a value is there, or what it is. Flow allows that of a property that may not exist. */
export function isTested(value: ts.Expression): boolean {
  const node = withParentheses(value);
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isOptionalChain(parent))
    return parent.expression === node && (parent as ts.AnyNode).questionDotToken !== undefined;
  if (ts.isCallExpression(parent)) return /^(Array\.isArray|Boolean)$/.test(parent.expression.getText());
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (/^(&&|\|\||\?\?)$/.test(operator)) return parent.left === node || isTested(parent);
  return /^([!=]==?|instanceof)$/.test(operator);
}

/** What is called or looked into cannot be `unknown`. */
export const needsType = (value: ts.Expression): boolean =>
  callOf(value) !== undefined || (isAccess(value.parent) && value.parent.expression === value);
