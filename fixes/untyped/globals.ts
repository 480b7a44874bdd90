// The global variables that the project uses and that nothing declares.
import * as ts from '../compiler/typescript';
import type { Place } from '../findings';
import { isValueReference } from '../inference/scopes';
import { identifiersOf } from '../syntax/nodes';
import { placeOf, type IsUnresolved } from './unresolved';

export interface UndeclaredGlobal {
  /** Its first use. */
  place: Place;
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
  ts.isLeftHandSideExpression(node.parent) &&
  !ts.isParenthesizedExpression(node.parent) &&
  (node.parent as ts.AnyNode).expression === node;

const isVariable = (node: ts.Node): boolean =>
  ts.isIdentifier(node) &&
  isValueReference(node) &&
  !(node.parent as ts.AnyNode).tagName &&
  !ts.isImportEqualsDeclaration(node.parent) &&
  !ts.findAncestor(
    node,
    (ancestor) =>
      ts.isTypeNode(ancestor) || (ts.isExportAssignment(ancestor) && ancestor.expression === node),
  );

interface Uses {
  place: Place;
  files: number;
  count: number;
  conditions: number;
  isTested: boolean;
  isDereferenced: boolean;
}

/** A name that only one file uses, without a test that it exists, is more likely a mistake: it stays an error. */
export class UndeclaredGlobals {
  readonly #unresolved = new Map<string, Uses>();

  add(file: ts.SourceFile, isUnresolved: IsUnresolved): void {
    for (const [name, nodes] of identifiersOf(file)) {
      const uses = nodes.filter(
        (node) => isValueReference(node) && isUnresolved(name, node) && isVariable(node),
      );
      if (!uses[0]) continue;
      const earlier = this.#unresolved.get(name);
      this.#unresolved.set(name, {
        place: earlier?.place ?? placeOf(uses[0]),
        files: (earlier?.files ?? 0) + 1,
        count: (earlier?.count ?? 0) + uses.length,
        conditions: (earlier?.conditions ?? 0) + uses.filter(isCondition).length,
        isTested: earlier?.isTested || uses.some(({ parent }) => ts.isTypeOfExpression(parent)),
        isDereferenced: earlier?.isDereferenced || uses.some(isDereferenced),
      });
    }
  }

  get found(): Map<string, UndeclaredGlobal> {
    const globals = new Map<string, UndeclaredGlobal>();
    for (const [name, uses] of this.#unresolved) {
      if (!(PROVIDED.test(name) || uses.files > 1 || uses.isTested)) continue;
      const isFlag = uses.conditions * 2 > uses.count && !uses.isDereferenced;
      globals.set(name, { place: uses.place, type: isFlag ? 'boolean' : 'any' });
    }
    return globals;
  }
}
