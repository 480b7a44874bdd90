// Most names are declared in their own file, where the syntax alone tells by what: that saves asking the checker.
import * as ts from '../compiler/typescript';
import { identifiersOf, perNode } from '../syntax/nodes';

const { SyntaxKind } = ts;

const VARIABLES: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.Parameter,
  SyntaxKind.BindingElement,
  SyntaxKind.FunctionDeclaration,
]);

export const IMPORTS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.NamespaceImport,
  SyntaxKind.ImportEqualsDeclaration,
]);

/** Those whose name is known within themselves, or within their parent, and nowhere else. */
const OWN_SCOPE: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassExpression,
]);
const PARENT_SCOPE: ReadonlySet<ts.SyntaxKind> = new Set([SyntaxKind.TypeParameter, SyntaxKind.EnumMember]);

const OTHERS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.ClassDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.ModuleDeclaration,
]);

const holdsVars = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  ts.isModuleBlock(node) ||
  ts.isSourceFile(node) ||
  ts.isClassStaticBlockDeclaration(node);

const isScope = (node: ts.Node): boolean =>
  holdsVars(node) ||
  ts.isBlock(node) ||
  ts.isCaseBlock(node) ||
  ts.isCatchClause(node) ||
  ts.isIterationStatement(node, false);

function isVar(declaration: ts.Node): boolean {
  const { parent } = declaration;
  if (ts.isBindingElement(declaration)) return isVar(parent.parent);
  return ts.isVariableDeclarationList(parent) && !(parent.flags & ts.NodeFlags.BlockScoped);
}

function scopeOf(declaration: ts.Node): ts.Node | undefined {
  const { kind, parent } = declaration;
  if (OWN_SCOPE.has(kind)) return declaration;
  if (PARENT_SCOPE.has(kind)) return parent;
  if (!VARIABLES.has(kind) && !IMPORTS.has(kind) && !OTHERS.has(kind)) return undefined;
  return ts.findAncestor(parent, isVar(declaration) ? holdsVars : isScope);
}

/** For each name that was asked for, its declarations by their scope. */
const scopesIn = perNode<ts.SourceFile, Map<string, Map<ts.Node, ts.Node[]>>>(() => new Map());

function scopesOf(name: string, file: ts.SourceFile): ReadonlyMap<ts.Node, ts.Node[]> {
  let scopes = scopesIn(file).get(name);
  if (scopes) return scopes;
  scopesIn(file).set(name, (scopes = new Map<ts.Node, ts.Node[]>()));
  for (const identifier of identifiersOf(file).get(name) ?? []) {
    const parent: ts.AnyNode = identifier.parent;
    const scope = parent.name === identifier ? scopeOf(parent) : undefined;
    if (scope && !scopes.get(scope)?.push(parent)) scopes.set(scope, [parent]);
  }
  return scopes;
}

const NONE: readonly ts.Node[] = [];

/** The declarations of a name, as a value or as a type, in the innermost scope around a place that has any. */
export function declarationsAround(place: ts.Node, name: string): readonly ts.Node[] {
  const scopes = scopesOf(name, place.getSourceFile());
  for (let node = place; scopes.size > 0 && node; node = node.parent) {
    const found = scopes.get(node);
    if (found) return found;
  }
  return NONE;
}

/** Whether an identifier reads or writes a variable, and is not the name of something or part of a type. */
export function isValueReference(node: ts.Node): boolean {
  const parent: ts.AnyNode = node.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (parent.name === node || parent.propertyName === node || parent.label === node) return false;
  return !ts.isTypeNode(parent) && !ts.isQualifiedName(parent);
}

/** The one declaration in its own file, perhaps an import, that a name stands for, where there is no doubt of it. */
export function localDeclarationOf(name: ts.Node): ts.Declaration | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  const parent: ts.AnyNode = name.parent;
  const isDeclared = parent.name === name && VARIABLES.has(parent.kind);
  const isType = ts.isTypeReferenceNode(parent);
  if (!isDeclared && !isType && (parent.tagName || !isValueReference(name))) return undefined;
  const [only, another] = declarationsAround(name, name.text);
  if (!only || another) return undefined;
  // What a script or a namespace declares may merge with declarations elsewhere.
  const scope = scopeOf(only);
  if (!scope || ts.isModuleBlock(scope) || (ts.isSourceFile(scope) && !ts.isExternalModule(scope)))
    return undefined;
  const fits = isType
    ? ts.isTypeAliasDeclaration(only) || ts.isTypeParameterDeclaration(only)
    : VARIABLES.has(only.kind) && !ts.isParameterPropertyDeclaration(only, only.parent);
  return fits || IMPORTS.has(only.kind) ? (only as ts.Declaration) : undefined;
}
