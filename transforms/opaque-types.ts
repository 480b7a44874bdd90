import type { Node } from '../core/ast';
import { declarationOf, withoutAliases } from '../core/facts/types';
import { isSymbolCall } from '../core/facts/values';
import type { File } from '../core/file';
import { cast, code, copyOf, intersection, type Part } from '../core/fragment';
import { annotationOf, is, isExported, isFunction, nameOf, walk } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isInAmbientBlock } from './shared/ambient';
import { braces } from './shared/names';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

type Opaque = Node<'OpaqueType' | 'DeclareOpaqueType'>;

const supertypeOf = (node: Opaque): Node | null => node.supertype ?? node.upperBound;

function referencesTo(file: File, { id }: Opaque): Node[] {
  const binding = file.scopes.bindingOf(id, 'type');
  return binding ? file.scopes.referencesTo(binding).map(({ parent }) => parent) : [];
}

/** Each `unique symbol` is a type of its own, so no two brands are alike. The arguments keep `Id<A>` apart from `Id<B>`. */
function brandOf(file: File, node: Opaque): Part {
  const parameters = node.typeParameters?.params ?? [];
  const uses = parameters.map(({ name, variance }) =>
    variance?.kind === 'minus' || variance?.kind === 'in' ? `(value: ${name}) => void` : name,
  );
  const phantom = uses.length > 0 ? `, readonly __arguments?: [${uses.join(', ')}]` : '';
  return braces(file, `readonly __${node.id.name}: unique symbol${phantom}`);
}

/** The underlying type is part of any plain bound. It lacks the brand of an opaque one, which this file sees through. */
function brandedBound({ facts, source }: File, node: Opaque): Part[] {
  const bound = supertypeOf(node);
  if (!bound || source.textOf(bound) === source.textOf(node.impltype ?? bound)) return [];
  const declared = declarationOf(facts, withoutAliases(facts, { source, node: bound }));
  return declared?.source === source && is(declared.node, 'OpaqueType') ? [copyOf(bound)] : [];
}

/** The values that an annotation is checked against: what is assigned to it, or returned as it. */
function valuesFor(annotation: Node): Node[] {
  const owner = annotation.parent;
  if (isFunction(owner)) {
    if (!is(owner.body, 'BlockStatement')) return [owner.body];
    const returned: Node[] = [];
    walk(owner.body, (node) => {
      if (is(node, 'ReturnStatement') && node.argument) returned.push(node.argument);
      return !isFunction(node);
    });
    return returned;
  }
  if (is(owner, 'PropertyDefinition')) return owner.value ? [owner.value] : [];
  if (is(owner.parent, 'AssignmentPattern')) return [owner.parent.right];
  return is(owner.parent, 'VariableDeclarator') && owner.parent.init ? [owner.parent.init] : [];
}

function needsCast(file: File, value: Node, type: Node): boolean {
  if (is(value, 'TypeCastExpression', 'AsExpression') || (is(value, 'Literal') && value.value === null))
    return false;
  if (is(value, 'Identifier') && value.name === 'undefined') return false;
  const callee = is(value, 'CallExpression') ? file.scopes.bindingOf(value.callee)?.declaration : undefined;
  const declared = isFunction(callee)
    ? callee.returnType?.typeAnnotation
    : annotationOf(file.scopes.bindingOf(value)?.id);
  return !declared || file.source.textOf(declared) !== file.source.textOf(type);
}

/** What a type stands for in this file, through the aliases and opaque types that take no arguments. */
function seenThrough(file: File, type: Node, seen = new Set<Node>()): Node {
  if (!is(type, 'GenericTypeAnnotation') || type.typeArguments || seen.has(type)) return type;
  const declaration = file.scopes.bindingOf(type.id, 'type')?.declaration;
  const inner = is(declaration, 'OpaqueType')
    ? declaration.impltype
    : is(declaration, 'TypeAlias') && declaration.right;
  return inner ? seenThrough(file, inner, seen.add(type)) : type;
}

/** `typeof KEY`, where `const KEY: Key = Symbol()`: each would be defined by the other. */
function isSymbolOfItself(file: File, { id, impltype }: Opaque): boolean {
  const constant =
    is(impltype, 'TypeofTypeAnnotation') && file.scopes.bindingOf(impltype.argument)?.declaration;
  if (!constant || !is(constant, 'VariableDeclarator') || !constant.init) return false;
  const annotation = annotationOf(constant.id);
  return (
    isSymbolCall(constant.init) &&
    is(annotation, 'GenericTypeAnnotation') &&
    nameOf(annotation.id) === id.name
  );
}

/** In its own file Flow sees through an opaque type, and TypeScript has to be told. */
function castValues(file: File, reference: Node<'GenericTypeAnnotation'>, underlying: Node): void {
  const impltype = seenThrough(file, underlying);
  const isIterable = is(impltype, 'GenericTypeAnnotation') && file.globalName(impltype.id) === 'Iterable';
  // TypeScript refuses to assert an empty array, whose type has nothing in common with a brand.
  const elements =
    is(impltype, 'GenericTypeAnnotation') &&
    (isIterable || /Array$/.test(file.globalName(impltype.id) ?? '')) &&
    !reference.typeArguments
      ? impltype.typeArguments
      : null;
  const widened = (value: Node, inner: Part): Part =>
    elements &&
    is(value, 'ArrayExpression') &&
    value.elements.length === 0 &&
    is(reference.parent, 'TypeAnnotation')
      ? cast(inner, code`${isIterable ? 'Iterable' : 'ReadonlyArray'}${copyOf(elements)}`)
      : inner;
  let type: Node = reference;
  while (is(type.parent, 'NullableTypeAnnotation', 'UnionTypeAnnotation', 'ArrayTypeAnnotation'))
    type = type.parent;
  const outer = type.parent.parent;
  const isPromised = is(outer, 'GenericTypeAnnotation') && file.globalName(outer.id) === 'Promise';
  const isAwaited = isPromised && isFunction(outer.parent.parent) && outer.parent.parent.async;
  const isElement = is(outer, 'GenericTypeAnnotation') && /Array$/.test(file.globalName(outer.id) ?? '');
  const annotation = isAwaited || isElement ? outer.parent : type.parent;
  if (!is(annotation, 'TypeAnnotation')) return;
  const target = isElement ? outer : type;
  for (const value of valuesFor(annotation)) {
    if (needsCast(file, value, target))
      file.wrap(value, (inner) => cast(widened(value, inner), copyOf(target)));
  }
}

export default defineTransform({
  name: 'opaque-types',
  summary:
    'An exported opaque type becomes a brand, with casts in its own file; one that is not exported becomes an alias',
  misses: [
    'Values are cast where they are returned or initialise an annotated name. `flowshift fix` casts the rest.',
  ],
  findings: {
    'opaque-type-visible': {
      severity: 'approximate',
      message: 'Importers cannot make a `{{name}}`, as before, but can now use one as its underlying type',
      hint: 'To hide that too, keep only the brand in the type, and cast where this file reads the value.',
    },
  },
  run(file) {
    const { source } = file;
    file.find('OpaqueType', 'DeclareOpaqueType').forEach(({ node }) => {
      const { impltype } = node;
      const supertype = supertypeOf(node);
      const headEnd = (node.typeParameters ?? node.id).range[1];
      file.removeToken(source.findToken(node.range[0], 'opaque'));
      if (!impltype) {
        const last = supertype ?? node.lowerBound;
        const end = last ? source.withParentheses(last).range[1] : headEnd;
        const type = intersection(...(supertype ? [supertype] : []), brandOf(file, node));
        if (last) file.edit(span(headEnd, end), code` = ${type}`);
        else file.wrap(node.typeParameters ?? node.id, (head) => code`${head} = ${type}`);
        return;
      }
      const bound = supertype ?? node.lowerBound;
      if (bound) file.edit(span(headEnd, source.withParentheses(bound).range[1]), '');

      if (isSymbolOfItself(file, node)) file.replace(impltype, 'symbol');
      const references = referencesTo(file, node);
      if (
        !isExported(node) &&
        !isInAmbientBlock(node) &&
        !references.some((each) => is(each, 'ExportSpecifier'))
      )
        return;
      // `any` would swallow the brand.
      const isTop = isTopType(file, impltype);
      if (isTop)
        file.wrap(impltype, () =>
          intersection(...(supertype ? [copyOf(supertype)] : []), brandOf(file, node)),
        );
      else
        file.wrap(impltype, (inner) => intersection(inner, ...brandedBound(file, node), brandOf(file, node)));
      if (!isTop && (!supertype || source.textOf(supertype) !== source.textOf(impltype))) {
        file.report('opaque-type-visible', node, { name: node.id.name });
      }
      for (const reference of references)
        if (is(reference, 'GenericTypeAnnotation')) castValues(file, reference, impltype);
    });
  },
});
