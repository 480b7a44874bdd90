// The global variables that the project uses and that nothing declares.
import ts from 'typescript';
import { isValueReference, type Context } from '../inference/context';
import { identifiersOf } from '../syntax/nodes';

export interface UndeclaredGlobal {
  /** Its first use. */
  place: ts.Node;
  type: 'boolean' | 'any';
}

/** What Node and the test runners provide, and the form of the names that bundlers define. */
const PROVIDED =
  /^(__\w+__|require|module|exports|process|global|Buffer|__dirname|__filename|(set|clear)Immediate|jest|describe|it|test|expect|(before|after)(Each|All))$/;

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isCondition(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent)) return ts.isIfStatement(parent);
  const operator = parent.operatorToken.getText();
  return (operator === '&&' && parent.left === node) || (/^(&&|\|\|)$/.test(operator) && isCondition(parent));
}

const isDereferenced = (node: ts.Node): boolean =>
  'expression' in node.parent &&
  ts.isLeftHandSideExpression(node.parent) &&
  !ts.isParenthesizedExpression(node.parent) &&
  node.parent.expression === node;

const isVariable = (node: ts.Node): boolean =>
  ts.isIdentifier(node) &&
  isValueReference(node) &&
  !('tagName' in node.parent) &&
  !ts.isImportEqualsDeclaration(node.parent) &&
  !ts.findAncestor(
    node,
    (ancestor) =>
      ts.isTypeNode(ancestor) || (ts.isExportAssignment(ancestor) && ancestor.expression === node),
  );

/** A name that only one file uses, without a test that it exists, is more likely a mistake: it stays an error. */
export function findUndeclaredGlobals({ checker, files }: Context): Map<string, UndeclaredGlobal> {
  const unresolved = new Map<string, ts.Node[]>();
  for (const [name, nodes] of files.flatMap((file) => [...identifiersOf(file)])) {
    const isUnresolved = (node: ts.Node): boolean =>
      !checker.resolveName(name, node, ts.SymbolFlags.All, false);
    const uses = nodes.filter((node) => isValueReference(node) && isUnresolved(node) && isVariable(node));
    if (uses.length > 0) unresolved.set(name, [...(unresolved.get(name) ?? []), ...uses]);
  }
  const globals = new Map<string, UndeclaredGlobal>();
  for (const [name, uses] of unresolved) {
    const isShared = new Set(uses.map((use) => use.getSourceFile())).size > 1;
    const isTested = uses.some(({ parent }) => ts.isTypeOfExpression(parent));
    if (!uses[0] || !(PROVIDED.test(name) || isShared || isTested)) continue;
    const isFlag = uses.filter(isCondition).length * 2 > uses.length && !uses.some(isDereferenced);
    globals.set(name, { place: uses[0], type: isFlag ? 'boolean' : 'any' });
  }
  return globals;
}
