// Whether a name is declared. Most are declared in their own file or are global, which takes few questions.
import * as ts from '../compiler/typescript';
import { memoize } from '../../core/memoize';
import type { Place } from '../findings';
import { identifiersOf } from '../syntax/nodes';

export const placeOf = (node: ts.Node): Place => ({
  path: node.getSourceFile().fileName,
  offset: node.getStart(),
});

const isScope = (node: ts.Node): boolean =>
  ts.isBlock(node) ||
  ts.isModuleBlock(node) ||
  ts.isCaseBlock(node) ||
  ts.isCatchClause(node) ||
  ts.isSourceFile(node) ||
  ts.isFunctionLike(node) ||
  ts.isIterationStatement(node, false);

const DECLARATIONS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.VariableDeclaration,
  ts.SyntaxKind.Parameter,
  ts.SyntaxKind.BindingElement,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.EnumDeclaration,
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.ImportClause,
  ts.SyntaxKind.ImportSpecifier,
  ts.SyntaxKind.NamespaceImport,
  ts.SyntaxKind.ImportEqualsDeclaration,
]);

/** A node throughout which an identifier surely declares its name. */
function scopeDeclaredBy(name: ts.Node): ts.Node | undefined {
  const parent: ts.AnyNode = name.parent;
  if (ts.isTypeParameterDeclaration(parent)) return parent.name === name ? parent.parent : undefined;
  return DECLARATIONS.has(parent.kind) && parent.name === name
    ? ts.findAncestor(parent.parent, isScope)
    : undefined;
}

export type IsUnresolved = (name: string, use: ts.Node) => boolean;

export function unresolvedIn(file: ts.SourceFile, checker: ts.Checker): IsUnresolved {
  const scopesOf = memoize((name: string) =>
    (identifiersOf(file).get(name) ?? []).flatMap((each) => scopeDeclaredBy(each) ?? []),
  );
  return (name, use) =>
    !scopesOf(name).some(({ pos, end }) => pos <= use.pos && use.end <= end) &&
    !checker.resolveName(name, ts.SymbolFlags.All) &&
    !checker.resolveName(name, ts.SymbolFlags.All, use);
}
