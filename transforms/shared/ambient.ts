import { basename } from 'node:path';
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { annotationOf, closest, is, isExported } from '../../core/nodes';

/** Whether a node is inside `declare module` or `declare namespace`, where TypeScript takes no further `declare`. */
export function isInAmbientBlock(node: Node): boolean {
  return closest(node, 'DeclareModule', 'DeclareNamespace') !== undefined;
}

/** Whether nothing at this place is ever run. */
export function isAmbient(file: File, node: Node): boolean {
  return file.isDeclarationFile || isInAmbientBlock(node);
}

/** `declare `, where TypeScript wants it. */
export const declareAt = (node: Node): string => (isInAmbientBlock(node) ? '' : 'declare ');

/** The line break and indentation that put a new statement beside `statement`. */
export function besideStatement(file: File, statement: Node): string {
  return `\n${file.source.indentAt(statement.range[0])}`;
}

/** The specifier by which a module adds declarations to itself. */
export function ownSpecifier(file: File): string {
  const name = basename(file.source.path);
  const keepsExtension = file.settings.keepSpecifierExtensions || !/\.jsx?$/.test(name);
  return file.quote(`./${keepsExtension ? name : name.replace(/\.jsx?$/, '')}`);
}

/** The function with a body that a `declare function` or `declare class` of the same name describes. */
export function implementationOf(
  file: File,
  declared: Node<'DeclareFunction' | 'DeclareHook' | 'DeclareClass'>,
): Node | undefined {
  const bindings = declared.id ? file.scopes.lookupAll(declared.id.name, declared.parent) : [];
  return bindings.find(({ declaration }) => is(declaration, 'FunctionDeclaration', 'HookDeclaration'))
    ?.declaration;
}

/** `export `, `export default ` or nothing: overloads must agree with their implementation. */
export function exportPrefixOf(declaration: Node): string {
  const { parent } = declaration;
  if (is(parent, 'ExportDefaultDeclaration')) return 'export default ';
  if (is(parent, 'DeclareExportDeclaration') && parent.default) return 'export default ';
  return is(parent, 'ExportNamedDeclaration', 'DeclareExportDeclaration') ? 'export ' : '';
}

/** The variable without a type of its own that a `declare function` of the same name describes. */
export function variableOf(file: File, { id, parent }: Node<'DeclareFunction'>): Node | undefined {
  const bindings = id && !isExported(id.parent) ? file.scopes.lookupAll(id.name, parent) : [];
  const variable = bindings.find(({ declaration }) => is(declaration.parent, 'VariableDeclaration'))?.id;
  return is(variable?.parent, 'VariableDeclarator') && !annotationOf(variable) ? variable : undefined;
}

/** The prefix of a declared module that would hide the installed types of its package. */
export const SET_ASIDE = 'flow-overrides/';
