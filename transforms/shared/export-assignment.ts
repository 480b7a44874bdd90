// TypeScript 5.9 and 6 refuse `export =` beside other exports, even of types.
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, type Part } from '../../core/fragment';
import { is, nameOf } from '../../core/nodes';
import { span } from '../../core/text';
import { besideStatement, declareAt } from './ambient';

const TYPE_DECLARATIONS = [
  'TypeAlias',
  'OpaqueType',
  'InterfaceDeclaration',
  'DeclareTypeAlias',
  'DeclareOpaqueType',
  'DeclareInterface',
] as const;

export const isTypeDeclaration = (node: Node | null): node is Node<(typeof TYPE_DECLARATIONS)[number]> =>
  is(node, ...TYPE_DECLARATIONS);

export function exportedTypeStatements(block: Node<'Program' | 'BlockStatement'>): Node[] {
  return block.body.filter((statement) =>
    is(statement, 'ExportNamedDeclaration', 'ExportAllDeclaration')
      ? statement.exportKind === 'type'
      : is(statement, 'DeclareExportDeclaration') && isTypeDeclaration(statement.declaration),
  );
}

/** The specifiers that list a statement's types in a namespace; undefined if it passes on types of other modules. */
function listedTypes(file: File, statement: Node): string[] | undefined {
  if (!is(statement, 'ExportNamedDeclaration', 'DeclareExportDeclaration') || statement.source)
    return undefined;
  if (isTypeDeclaration(statement.declaration)) return [statement.declaration.id.name];
  const isOwnType = (specifier: Node): boolean =>
    is(specifier, 'ExportSpecifier') && file.scopes.bindingOf(specifier.local, 'type')?.kind === 'type';
  return statement.specifiers.every(isOwnType)
    ? statement.specifiers.map((each) => file.source.textOf(each))
    : undefined;
}

export const canList = (file: File, statements: readonly Node[]): boolean =>
  statements.every((statement) => listedTypes(file, statement));

/** A namespace of types merges with a local class, function or variable, but not with an import. */
export function canMergeWith(
  file: File,
  value: Node,
  statements: readonly Node[],
): value is Node<'Identifier'> {
  const binding = file.scopes.bindingOf(value);
  const isRequired =
    is(binding?.declaration, 'VariableDeclarator') &&
    /^require\b/.test(file.source.textOf(binding.declaration.init ?? value));
  const isLocal = binding !== undefined && binding.kind !== 'import' && !isRequired;
  return isLocal && canList(file, statements);
}

/** Takes `export` off the statements, and returns the names that they exported. */
export function unexport(file: File, statements: readonly Node[]): string[] {
  return statements.flatMap((statement) => {
    if (is(statement, 'ExportNamedDeclaration') && statement.declaration) {
      file.edit(span(statement.range[0], statement.declaration.range[0]), '');
    } else if (is(statement, 'ExportNamedDeclaration')) {
      file.remove(statement);
    }
    return listedTypes(file, statement) ?? [];
  });
}

/** `declare namespace name { export type {...} }` and a line break, to stand before `statement`. */
export function mergedNamespace(file: File, statement: Node, name: string, types: readonly string[]): Part {
  if (types.length === 0) return '';
  const { braceSpace, indent, semicolon } = file.style;
  const line = besideStatement(file, statement);
  const inLine = `{${braceSpace}${types.join(', ')}${braceSpace}}`;
  const list =
    inLine.length <= 64
      ? inLine
      : `{${types.map((type) => `${line}${indent}${indent}${type},`).join('')}${line}${indent}}`;
  return code`${declareAt(statement)}namespace ${name} {${line}${indent}export type ${list}${semicolon}${line}}${line}`;
}

export const nameOfDeclaration = (statement: Node): string | undefined =>
  'id' in statement ? nameOf(statement.id) : undefined;
