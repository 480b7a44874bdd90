import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { valuesAssignedTo } from '../inference/seeds';
import { typeOfSlot } from '../inference/shapes';
import { declarationsOf, firstDeclarationOf } from '../inference/symbols';
import { resolveAlias, withoutNullish } from '../inference/types';
import { defineRepair, type Proposal, type TypeText } from '../repair';
import { insert } from '../syntax/edits';
import { addMembers } from '../syntax/members';
import { mergeMember } from '../syntax/merged';
import { findAll, hasModifier, isThis, perNode, specifiersOf, valueAssignedTo } from '../syntax/nodes';
import { linesOf, styleOf } from '../syntax/style';
import { declareField } from './class-fields';
import { elementAccessAt, IMPLICIT_INDEX, isOneKey } from './string-index';

const elementAccessesIn = perNode((file: ts.SourceFile) => findAll(file, ts.isElementAccessExpression));

type Owner = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

/** The class of which the object is an instance, or else its interface, if it is the project's own. */
export function ownerOf({ expression }: ts.ElementAccessExpression, context: Context): Owner | undefined {
  const type = context.checker.getApparentType(withoutNullish(context.typeOf(expression)));
  const handles = type.getSymbol()?.declarations ?? [];
  if (!handles.every((handle) => context.catalog.holds(handle))) return undefined;
  if (type.getConstructSignatures().length > 0) return undefined;
  const declarations = declarationsOf(type.getSymbol());
  return declarations.find(ts.isClassLikeDeclaration) ?? declarations.find(ts.isInterfaceDeclaration);
}

/** The accesses in its file to the same key of the same owner. */
export function accessesLike(
  access: ts.ElementAccessExpression,
  context: Context,
): ts.ElementAccessExpression[] {
  const [key, owner] = [access.argumentExpression.getText(), ownerOf(access, context)];
  return elementAccessesIn(access.getSourceFile()).filter(
    (use) => use.argumentExpression.getText() === key && ownerOf(use, context) === owner,
  );
}

/** Whether the file of a class knows a constant by the same name. */
function isKnownTo(owner: ts.Node, key: ts.Identifier, context: Context): boolean {
  const namesake = context.checker.resolveName(key.text, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, owner);
  return namesake !== undefined && resolveAlias(context.checker, namesake) === context.symbolOf(key);
}

/** Adds a member to a class from a file that imports it, where alone the key may be known. */
function addFromOutside(
  owner: Owner,
  member: TypeText | undefined,
  file: ts.SourceFile,
  context: Context,
): Proposal | undefined {
  const home = owner.getSourceFile();
  const specifier = specifiersOf(file).find(
    (each) => firstDeclarationOf(context.symbolOf(each))?.getSourceFile() === home,
  );
  const isExported = hasModifier(owner, ts.SyntaxKind.ExportKeyword);
  const last = file.statements.at(-1);
  if (!member || !specifier || !last || !isExported || !owner.name || owner.typeParameters) return undefined;
  const { indent, semicolon } = styleOf(file);
  const prefix = hasModifier(owner, ts.SyntaxKind.DefaultKeyword) ? 'export default ' : '';
  const lines = [
    '',
    `declare module ${specifier.getText()} {`,
    `${indent}${prefix}interface ${owner.name.text} {`,
    `${indent}${indent}${member.text}${semicolon}`,
    `${indent}}`,
    '}',
  ];
  const newline = linesOf(file).newlineAt(last.end);
  const end = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end;
  const edits = [insert(end, lines.map((line) => newline + line).join(''))];
  return { subject: last, edits, imports: member.imports, addsLines: true };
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
    const owner = isOneKey(key, context) ? ownerOf(access, context) : undefined;
    if (!owner) return;
    const uses = accessesLike(access, context);
    if (valuesAssignedTo(uses).length === 0) return;
    const name =
      (ts.isIdentifier(key) ? `[${key.text}]` : key.getText()) + (uses.some(isSetByConstructor) ? '' : '?');
    if (ts.isIdentifier(key) && !isKnownTo(owner, key, context)) {
      const file = access.getSourceFile();
      const type = typeOfSlot(uses, file.statements.at(-1) ?? file, context);
      return yield addFromOutside(owner, type && { ...type, text: `${name}: ${type.text}` }, file, context);
    }
    const type = typeOfSlot(uses, owner.members[0] ?? owner, context);
    if (!type) return;
    const member = `${name}: ${type.text}`;
    // A field may not name a constant that is declared below it. An interface may.
    const constant = ts.isIdentifier(key) ? context.declarationOf(key) : undefined;
    const isLate = constant?.getSourceFile() === owner.getSourceFile() && constant.pos > owner.pos;
    if (!ts.isInterfaceDeclaration(owner) && !isLate)
      return yield declareField({ owner, name, isStatic: false, uses: [] }, type, context);
    const edit = ts.isInterfaceDeclaration(owner) ? addMembers(owner, [member]) : mergeMember(owner, member);
    yield edit && { subject: owner.name ?? owner, edits: [edit], imports: type.imports, addsLines: true };
  },
});
