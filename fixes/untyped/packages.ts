// The imported packages that have no types, and what the project takes from each.
import * as ts from '../compiler/typescript';
import { INVARIANT } from '../repairs/assertion-functions';
import type { Place } from '../findings';
import { callOf, identifiersOf } from '../syntax/nodes';
import { placeOf } from './unresolved';

export interface UntypedModule {
  /** Its first import. */
  place: Place;
  /** The names used as types, and the most type arguments that each is given. `default` is the module itself too. */
  types: Map<string, number>;
  /** The same for the names used as values. */
  values: Map<string, number>;
  /** The names that are called as `invariant`. */
  assertions: Set<string>;
  /** The types that bound a type parameter which is indexed. TypeScript reads a bound of `any` as `unknown`. */
  indexedBounds: Set<string>;
  hasDefault: boolean;
  /** Whether values are imported by name, which needs a declaration that lists them. */
  hasNamedValues: boolean;
}

const SCRIPT_EXTENSION = /^\.([cm]?[jt]sx?|json|flow|ios|android|native|web)$/;

/** The pattern that declares it: the specifier of a package, `*.css` for an asset, nothing for a missing script. */
export function moduleNameOf(specifier: string): string | undefined {
  if (!/^\.{0,2}(\/|$)/.test(specifier)) return specifier;
  const extension = /(?<=[^./])\.[a-z][a-z\d]{1,6}$/.exec(specifier)?.[0];
  return extension && !SCRIPT_EXTENSION.test(extension) ? `*${extension}` : undefined;
}

export function packageOf(moduleName: string): string {
  return /^(@[^/]+\/)?[^/]+/.exec(moduleName)?.[0] ?? moduleName;
}

function isIndexedBound({ parent }: ts.Node): boolean {
  if (!ts.isTypeParameterDeclaration(parent)) return false;
  const uses = identifiersOf(parent.getSourceFile()).get(parent.name.text) ?? [];
  return uses.some(
    (use) => ts.isIndexedAccessTypeNode(use.parent.parent) && use.parent.parent.objectType === use.parent,
  );
}

function noteUse(module: UntypedModule, name: string, use: ts.Node): void {
  const { parent } = use;
  const isHeritage = ts.isExpressionWithTypeArguments(parent);
  const isExtended =
    isHeritage &&
    ts.isClassLikeDeclaration(parent.parent.parent) &&
    parent.parent.getText().startsWith('extends');
  const isTypeImport = ts.isImportTypeNode(parent) && !parent.isTypeOf;
  if (ts.isTypeReferenceNode(parent) || isTypeImport || (isHeritage && !isExtended)) {
    const count = (parent as ts.AnyNode).typeArguments?.length ?? 0;
    if (isIndexedBound(parent)) module.indexedBounds.add(name);
    module.types.set(name, Math.max(count, module.types.get(name) ?? 0));
  } else if (ts.isExportSpecifier(parent) && ts.isTypeOnlyImportOrExportDeclaration(parent)) {
    module.types.set(name, module.types.get(name) ?? 0);
  } else {
    const call = callOf(use);
    module.values.set(name, Math.max(call?.typeArguments?.length ?? 0, module.values.get(name) ?? 0));
    if (call && use.getText() === INVARIANT) module.assertions.add(name);
  }
}

function usesOfImport(local: ts.Identifier): ts.Node[] {
  const isUse = (node: ts.Node): boolean => {
    const { name, right } = node.parent as { name?: ts.Node; right?: ts.Node };
    return (
      ts.isExportSpecifier(node.parent) ||
      (name !== node && !(right === node && ts.isQualifiedName(node.parent)))
    );
  };
  return (identifiersOf(local.getSourceFile()).get(local.text) ?? []).filter(isUse);
}

function noteDestructuring({ values }: UntypedModule, holder: ts.Node | undefined): void {
  if (!holder || !ts.isVariableDeclaration(holder) || !ts.isObjectBindingPattern(holder.name)) return;
  for (const { name, propertyName = name } of holder.name.elements)
    if (propertyName && ts.isIdentifier(propertyName))
      values.set(propertyName.text, values.get(propertyName.text) ?? 0);
}

function noteWholeModule(module: UntypedModule, local: ts.Identifier): void {
  for (const use of usesOfImport(local)) {
    const { parent } = use;
    if (ts.isQualifiedName(parent)) noteUse(module, parent.right.text, parent);
    else if (ts.isPropertyAccessExpression(parent)) noteUse(module, parent.name.text, parent);
    else noteUse(module, 'default', use);
    noteDestructuring(module, parent);
  }
}

function noteNamed(module: UntypedModule, element: ts.ImportSpecifier | ts.ExportSpecifier): void {
  const name = (element.propertyName ?? element.name).text;
  const uses = ts.isImportSpecifier(element) ? usesOfImport(element.name) : [element.name];
  const isForTypes = ts.isTypeOnlyImportOrExportDeclaration(element);
  const own = uses.filter(
    (use) => !isForTypes || ts.isTypeNode(use.parent) || ts.isExportSpecifier(use.parent),
  );
  for (const use of own) noteUse(module, name, use);
  if (own.length === 0)
    (isForTypes ? module.types : module.values).set(
      name,
      (isForTypes ? module.types : module.values).get(name) ?? 0,
    );
  if (!isForTypes || own.some(({ parent }) => ts.isTypeQueryNode(parent)))
    module.hasNamedValues ||= module.values.has(name);
}

function noteImport(module: UntypedModule, { parent }: ts.StringLiteral): void {
  if (ts.isImportEqualsDeclaration(parent.parent)) noteWholeModule(module, parent.parent.name);
  if (ts.isImportTypeNode(parent.parent)) {
    const { qualifier, argument, isTypeOf } = parent.parent;
    noteUse(module, qualifier && ts.isIdentifier(qualifier) ? qualifier.text : 'default', argument);
    // `typeof import('m').x` needs a real export, and not a property of one.
    module.hasNamedValues ||= isTypeOf && qualifier !== undefined;
    noteDestructuring(module, ts.findAncestor(parent, ts.isVariableDeclaration));
  }
  const clause = ts.isImportDeclaration(parent) ? parent.importClause : undefined;
  module.hasDefault ||=
    clause?.name !== undefined || !(ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent));
  if (clause?.name) noteWholeModule(module, clause.name);
  const bindings = ts.isExportDeclaration(parent) ? parent.exportClause : clause?.namedBindings;
  if (bindings && ts.isNamespaceImport(bindings)) noteWholeModule(module, bindings.name);
  if (bindings && ts.isNamedImportsOrExports(bindings))
    for (const element of bindings.elements) noteNamed(module, element);
}

/** Adds what is taken through specifiers that resolve to nothing. */
export function noteUntypedImports(
  modules: Map<string, UntypedModule>,
  specifiers: readonly ts.StringLiteral[],
): void {
  for (const specifier of specifiers) {
    const name = moduleNameOf(specifier.text);
    if (!name) continue;
    const module = modules.get(name) ?? {
      place: placeOf(specifier),
      types: new Map(),
      values: new Map(),
      assertions: new Set(),
      indexedBounds: new Set(),
      hasDefault: false,
      hasNamedValues: false,
    };
    modules.set(name, module);
    noteImport(module, specifier);
  }
}
