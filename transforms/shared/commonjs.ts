import type { Node } from '../../core/ast';
import { loadsModule } from '../../core/facts/effects';
import { requiredModule } from '../../core/facts/origin';
import type { File } from '../../core/file';
import { is } from '../../core/nodes';
import { isInType, type Binding } from '../../core/scope';

/** Whether the file imports or exports a value as an ES module. */
export function isEsModule({ source }: File): boolean {
  return source.program.body.some((statement) =>
    is(statement, 'ImportDeclaration') ? loadsModule(source, statement) : exportsValue(statement),
  );
}

export function exportsValue(statement: Node): boolean {
  if (is(statement, 'ExportNamedDeclaration', 'ExportAllDeclaration')) return statement.exportKind !== 'type';
  return is(statement, 'ExportDefaultDeclaration');
}

export function isReassigned(file: File, binding: Binding): boolean {
  const isWritten = (node: Node): boolean => {
    const { parent } = node;
    if (is(parent, 'AssignmentExpression', 'AssignmentPattern', 'ForInStatement', 'ForOfStatement'))
      return parent.left === node;
    return (
      is(parent, 'UpdateExpression', 'ArrayPattern', 'RestElement') ||
      (is(parent, 'Property') && parent.value === node && is(parent.parent, 'ObjectPattern'))
    );
  };
  return (
    file.scopes.lookupAll(binding.name, binding.id).length > 1 ||
    file.scopes.referencesTo(binding).some(isWritten)
  );
}

/** Images, style sheets and the like have no types to import. */
export function namesCode(file: File, specifier: string): boolean {
  if (/\.json$/.test(specifier) || specifier.includes('!')) return false;
  const { modules } = file.facts;
  if (modules && specifier.startsWith('.')) return modules.resolve(specifier, file.source.path) !== undefined;
  return !/\.(s?[ac]ss|less|png|jpe?g|gif|svg|webp|woff2?|ttf|html|txt|md|wasm|node|glsl|graphql)$/.test(
    specifier,
  );
}

/**
 * Whether `const x = require('m')` can become `import x = require('m')`. Compilers drop such an import
 * unless `x` is used as a value, and hoisting makes a `var` usable before it.
 */
export function becomesImportEquals(file: File, declarator: Node<'VariableDeclarator'>): boolean {
  const { id, init, parent } = declarator;
  const specifier = requiredModule(file.source, init);
  const isAlone =
    is(parent, 'VariableDeclaration') && parent.declarations.length === 1 && is(parent.parent, 'Program');
  if (!specifier || !isAlone || !is(id, 'Identifier') || id.typeAnnotation) return false;
  if (file.isDeclarationFile) return true;
  if (!file.settings.commonJsSyntax || isEsModule(file) || !namesCode(file, String(specifier.value)))
    return false;
  const binding = file.scopes.bindingOf(id);
  if (!binding || isReassigned(file, binding)) return false;
  return file.scopes.referencesTo(binding).some((reference) => !isInType(reference));
}
