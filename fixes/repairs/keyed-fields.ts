import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { valuesAssignedTo } from '../inference/seeds';
import { typeOfSlot } from '../inference/shapes';
import { declarationsOf } from '../inference/symbols';
import { has, resolveAlias } from '../inference/types';
import { defineRepair } from '../repair';
import { findAll, isThis, perNode, valueAssignedTo } from '../syntax/nodes';
import { declareField } from './class-fields';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';

const elementAccessesIn = perNode((file: ts.SourceFile) => findAll(file, ts.isElementAccessExpression));

/** The class of which the object is an instance. */
function ownerOf({ expression }: ts.ElementAccessExpression, context: Context): ts.Declaration | undefined {
  const type = context.checker.getApparentType(context.typeOf(expression));
  if (type.getConstructSignatures().length > 0) return undefined;
  return declarationsOf(type.getSymbol()).find(ts.isClassLikeDeclaration);
}

/** The key as the class can write it: a string, or a constant that the file of the class knows by that name. */
function keyFor(owner: ts.Node, key: ts.Expression, context: Context): string | undefined {
  if (ts.isStringLiteral(key)) return key.getText();
  const isOneKey = has(context.typeOf(key), ts.TypeFlags.UniqueESSymbol | ts.TypeFlags.StringLiteral);
  if (!ts.isIdentifier(key) || !isOneKey) return undefined;
  const namesake = context.checker.resolveName(key.text, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, owner);
  const isSame = namesake && resolveAlias(context.checker, namesake) === context.symbolOf(key);
  return isSame ? `[${key.text}]` : undefined;
}

/** `this[key] = value`, as a statement of the constructor itself. */
function isSetByConstructor(use: ts.ElementAccessExpression): boolean {
  const statement = use.parent.parent;
  const isSet = isThis(use.expression) && valueAssignedTo(use) && ts.isExpressionStatement(statement);
  return isSet === true && ts.isConstructorDeclaration(statement.parent.parent);
}

export default defineRepair({
  name: 'keyed-fields',
  summary: 'A field that is assigned under a symbol, or under a string that is no name, is declared',
  rank: 'type',
  loosens: true,
  codes: IMPLICIT_INDEX,
  *propose({ node }, context) {
    const access = elementAccessAt(node);
    const key = access?.argumentExpression;
    if (!access || !key || !(ts.isIdentifier(key) || ts.isStringLiteral(key))) return;
    const owner = ownerOf(access, context);
    if (!owner || !ts.isClassLikeDeclaration(owner) || !context.isOwn(owner)) return;
    const name = keyFor(owner, key, context);
    if (name === undefined) return;
    const uses = elementAccessesIn(access.getSourceFile()).filter(
      (use) => use.argumentExpression.getText() === key.getText() && ownerOf(use, context) === owner,
    );
    if (valuesAssignedTo(uses).length === 0) return;
    const isAlwaysSet = uses.some(isSetByConstructor);
    const field = { owner, name: isAlwaysSet ? name : `${name}?`, isStatic: false, uses: [] };
    yield declareField(field, typeOfSlot(uses, owner.members[0] ?? owner, context), context);
  },
});
