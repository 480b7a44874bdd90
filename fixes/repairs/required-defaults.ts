import * as ts from '../compiler/typescript';
import { firstDeclarationOf } from '../inference/symbols';
import { defineRepair, type Edit } from '../repair';
import { insert } from '../syntax/edits';
import { NOT_CALLABLE } from './refinements';

const NOT_CONSTRUCTABLE = 2351;

function editsToNameDefault(declaration: ts.Node): Edit[] | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    const { type } = declaration;
    const isModule = type && ts.isImportTypeNode(type) && type.isTypeOf && !type.qualifier;
    return isModule ? [insert(type.end, '.default')] : undefined;
  }
  if (!ts.isImportEqualsDeclaration(declaration) || declaration.modifiers) return undefined;
  const { name, moduleReference } = declaration;
  if (!ts.isExternalModuleReference(moduleReference)) return undefined;
  const start = declaration.getStart();
  return [
    { start, end: start + 'import'.length, text: 'const' },
    insert(name.end, `: typeof import(${moduleReference.expression.getText()}).default`),
  ];
}

export default defineRepair({
  name: 'required-defaults',
  summary: 'A package that is required and called is what its typings call the default export',
  rank: 'type',
  codes: [NOT_CALLABLE, NOT_CONSTRUCTABLE],
  *propose({ node }, context) {
    if (!ts.isIdentifier(node)) return;
    const exported = context.checker.getPropertyOfType(context.typeOf(node), 'default');
    const home = exported && firstDeclarationOf(exported);
    // Of the project's own module the types are known to be right, and the call is wrong.
    if (!home || context.isOwn(home)) return;
    const local = context.checker.getSymbolAtLocation(node);
    const subject = local && firstDeclarationOf(local);
    const edits = subject && editsToNameDefault(subject);
    if (edits) yield { subject, edits };
  },
});
