// What a module exports, read from Flow or from TypeScript.
import type { Node } from '../ast';
import { boundNames, is, nameOf } from '../nodes';
import type { Source } from '../source';
import type { Origin } from './origin';

export interface Exports {
  /** For each name: the identifier or expression that it stands for, or the module that it is passed on from. */
  named: Map<string, Node | Origin>;
  /** The modules of `export *`. */
  passedOn: string[];
  /** The value of `module.exports =` or `export =`, or the type of `declare module.exports`. */
  assigned?: Node;
}

export function isModuleExports(source: Source, node: Node): boolean {
  return (
    is(node, 'MemberExpression') &&
    !node.computed &&
    nameOf(node.property) === 'exports' &&
    is(node.object, 'Identifier') &&
    node.object.name === 'module' &&
    !source.scopes.bindingOf(node.object)
  );
}

/** The `x` of `exports.x` or `module.exports.x`. */
export function exportsMemberName(source: Source, node: Node): string | undefined {
  if (!is(node, 'MemberExpression') || node.computed) return undefined;
  const { object } = node;
  const isExports = is(object, 'Identifier') && object.name === 'exports' && !source.scopes.bindingOf(object);
  return isExports || isModuleExports(source, object) ? nameOf(node.property) : undefined;
}

function declaredNames(declaration: Node): Node<'Identifier'>[] {
  if (is(declaration, 'VariableDeclaration', 'DeclareVariable')) {
    return declaration.declarations.flatMap(({ id }) => boundNames(id));
  }
  const isDeclaration = !/Expression$|TypeAnnotation$/.test(declaration.type);
  return isDeclaration && 'id' in declaration && is(declaration.id, 'Identifier') ? [declaration.id] : [];
}

function readStatement(source: Source, statement: Node, exports: Exports): void {
  const { named } = exports;
  if (
    is(statement, 'ExportDefaultDeclaration') ||
    (is(statement, 'DeclareExportDeclaration') && statement.default)
  ) {
    const { declaration } = statement;
    if (declaration) named.set('default', declaredNames(declaration)[0] ?? declaration);
  } else if (is(statement, 'ExportNamedDeclaration', 'DeclareExportDeclaration')) {
    for (const id of statement.declaration ? declaredNames(statement.declaration) : [])
      named.set(id.name, id);
    const from = nameOf(statement.source);
    for (const specifier of statement.specifiers) {
      const local = is(specifier, 'ExportSpecifier') ? specifier.local : undefined;
      const value = from === undefined ? local : { from, path: local ? [nameOf(local) ?? ''] : [] };
      if (value) named.set(nameOf(specifier.exported) ?? '', value);
    }
  } else if (is(statement, 'ExportAllDeclaration', 'DeclareExportAllDeclaration')) {
    const from = String(statement.source.value);
    const name = is(statement, 'ExportAllDeclaration') ? nameOf(statement.exported) : undefined;
    if (name === undefined) exports.passedOn.push(from);
    else named.set(name, { from, path: [] });
  } else if (is(statement, 'ExportAssignment')) {
    exports.assigned = statement.expression;
  } else if (is(statement, 'DeclareModuleExports')) {
    exports.assigned = statement.typeAnnotation.typeAnnotation;
  } else if (is(statement, 'ExpressionStatement') && is(statement.expression, 'AssignmentExpression')) {
    const { left, right } = statement.expression;
    const member = exportsMemberName(source, left);
    if (isModuleExports(source, left)) exports.assigned = right;
    else if (member !== undefined) named.set(member, right);
  }
}

const cache = new WeakMap<Source, Exports>();

export function exportsOf(source: Source): Exports {
  let exports = cache.get(source);
  if (exports) return exports;
  exports = { named: new Map(), passedOn: [] };
  for (const statement of source.program.body) readStatement(source, statement, exports);
  // Converted CommonJS keeps its types in a namespace merged with the exported value.
  const merged = is(exports.assigned, 'Identifier')
    ? source.scopes.lookupAll(exports.assigned.name, source.program)
    : [];
  for (const { declaration } of merged) {
    if (!is(declaration, 'DeclareNamespace')) continue;
    for (const statement of declaration.body.body) readStatement(source, statement, exports);
  }
  cache.set(source, exports);
  return exports;
}
