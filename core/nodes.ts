// Small questions about syntax trees.
import type { FunctionNode, Node, NodeType } from './ast';
import { VISITOR_KEYS } from './flow-parser';

export function is<T extends NodeType>(node: Node | null | undefined, ...types: T[]): node is Node<T> {
  return node != null && (types as NodeType[]).includes(node.type);
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return is(node, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'HookDeclaration');
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const value = fields[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child);
    } else if (value) {
      visit(value);
    }
  }
}

/** Visits `node` and what is below it. Returning `false` skips a node's children. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) forEachChild(node, (child) => walk(child, visit));
}

/** The nearest ancestor of one of the types. */
export function closest<T extends NodeType>(node: Node, ...types: T[]): Node<T> | undefined {
  for (let at = node; at.type !== 'Program';) {
    at = at.parent;
    if (is(at, ...types)) return at;
  }
  return undefined;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The name that an identifier or a string or number literal spells. */
export function nameOf(key: Node | null | undefined): string | undefined {
  if (is(key, 'Identifier', 'JSXIdentifier')) return key.name;
  const isName = is(key, 'Literal') && (typeof key.value === 'string' || typeof key.value === 'number');
  return isName ? String(key.value) : undefined;
}

/** The parts of `a.b.c`, in a type or an expression, from the left. The first need not be an identifier. */
export function pathOf(name: Node): [root: Node, ...members: Node[]] {
  if (is(name, 'QualifiedTypeIdentifier', 'QualifiedTypeofIdentifier')) {
    return [...pathOf(name.qualification), name.id];
  }
  return is(name, 'MemberExpression') && !name.computed ? [...pathOf(name.object), name.property] : [name];
}

/** The type written after a name or a pattern. */
export function annotationOf(target: Node | null | undefined): Node | undefined {
  if (is(target, 'AssignmentPattern')) return annotationOf(target.left);
  if (is(target, 'RestElement')) return annotationOf(target.argument);
  const canBeAnnotated = is(target, 'Identifier', 'ObjectPattern', 'ArrayPattern', 'PropertyDefinition');
  return canBeAnnotated ? target.typeAnnotation?.typeAnnotation : undefined;
}

export function typeArgumentsOf(node: { typeArguments: Node<'TypeParameterInstantiation'> | null }): Node[] {
  return node.typeArguments?.params ?? [];
}

/** An object type's members of every kind, in source order. */
export function membersOf(object: Node<'ObjectTypeAnnotation'>): Node[] {
  const members: Node[] = [
    ...object.properties,
    ...object.indexers,
    ...object.callProperties,
    ...object.internalSlots,
  ];
  return members.sort((a, b) => a.range[0] - b.range[0]);
}

/** The members of a union, through nested unions; any other type is its own only member. */
export function unionMembers(type: Node): Node[] {
  return type.type === 'UnionTypeAnnotation' ? type.types.flatMap(unionMembers) : [type];
}

/** The identifiers that a pattern binds. */
export function boundNames(pattern: Node | null): Node<'Identifier'>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    case 'Property':
      return boundNames(pattern.value);
    case 'ComponentParameter':
      return boundNames(pattern.local);
    default:
      return [];
  }
}

export function isExported(declaration: Node): boolean {
  return is(
    declaration.parent,
    'ExportNamedDeclaration',
    'ExportDefaultDeclaration',
    'DeclareExportDeclaration',
  );
}

/** The whole statement of a declaration, with its `export`. */
export function statementOf(declaration: Node): Node {
  return isExported(declaration) ? declaration.parent : declaration;
}

export function withoutCasts(expression: Node): Node {
  const isCast = is(
    expression,
    'TypeCastExpression',
    'AsExpression',
    'AsConstExpression',
    'SatisfiesExpression',
    'NonNullExpression',
  );
  return isCast ? withoutCasts(expression.expression) : expression;
}

/** The `'x'` of `require('x')`. The caller checks that `require` is not a local name. */
export function requiredLiteral(call: Node | null | undefined): Node<'Literal'> | undefined {
  if (!is(call, 'CallExpression') || !is(call.callee, 'Identifier') || call.callee.name !== 'require') {
    return undefined;
  }
  const [literal] = call.arguments;
  return call.arguments.length === 1 && is(literal, 'Literal') && typeof literal.value === 'string'
    ? literal
    : undefined;
}

/** The value of an expression, looking through casts and `Object.freeze`. */
export function withoutFreeze(expression: Node): Node {
  const value = withoutCasts(expression);
  const isFreeze =
    is(value, 'CallExpression') && pathOf(value.callee).map(nameOf).join('.') === 'Object.freeze';
  return isFreeze && value.arguments[0] ? withoutFreeze(value.arguments[0]) : value;
}

export function isReadOnly(variance: Node<'Variance'> | null): boolean {
  return variance?.kind === 'plus' || variance?.kind === 'readonly';
}
