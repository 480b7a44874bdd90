import type { Node } from '../core/ast';
import type { Facts, Located } from '../core/facts/facts';
import { declarationOf, shapeOf, withoutAliases } from '../core/facts/types';
import { isTypeScriptType } from '../core/facts/typescript-globals';
import type { File } from '../core/file';
import { code, copyOf, generic } from '../core/fragment';
import { is, nameOf, pathOf, statementOf, typeArgumentsOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';

export { parser } from '../core/transform';

type Alias = Node<'TypeAlias' | 'DeclareTypeAlias'>;
type Reference = Node<'GenericTypeAnnotation'>;

/** The built-ins that are aliases in TypeScript too. */
const EAGER_BUILTIN =
  /^(\$(ReadOnly|Partial|Shape|Exact|Diff|Rest|NonMaybeType)|Readonly|Partial|Required|Pick|Omit|NonNullable)$/;

/** The named types that TypeScript works out as soon as it meets `type`. Members and elements can wait. */
function eagerReferences(type: Node): Reference[] {
  if (is(type, 'UnionTypeAnnotation', 'IntersectionTypeAnnotation'))
    return type.types.flatMap(eagerReferences);
  if (is(type, 'NullableTypeAnnotation')) return eagerReferences(type.typeAnnotation);
  if (is(type, 'ObjectTypeAnnotation'))
    return type.properties.flatMap((each) =>
      is(each, 'ObjectTypeSpreadProperty') ? eagerReferences(each.argument) : [],
    );
  if (!is(type, 'GenericTypeAnnotation')) return [];
  return EAGER_BUILTIN.test(nameOf(type.id) ?? '') ? typeArgumentsOf(type).flatMap(eagerReferences) : [type];
}

/** Whether working out `type` needs `alias`. The arguments of an alias are worked out at once, however it uses them. */
function needs(facts: Facts, { source, node }: Located, alias: Node, seen: Set<Node>): boolean {
  return eagerReferences(node).some((reference) => {
    const declared = declarationOf(facts, { source, node: reference });
    if (!declared || !is(declared.node, 'TypeAlias', 'DeclareTypeAlias')) return false;
    if (declared.node === alias) return true;
    if (typeArgumentsOf(reference).some((each) => needs(facts, { source, node: each }, alias, seen)))
      return true;
    if (seen.has(declared.node)) return false;
    seen.add(declared.node);
    return needs(facts, { source: declared.source, node: declared.node.right }, alias, seen);
  });
}

/** An interface extends only one object type whose members are known. */
function canBeExtended({ facts, source }: File, reference: Reference): boolean {
  const { keys, isUnion } = shapeOf(facts, { source, node: reference });
  const { node } = withoutAliases(facts, { source, node: reference });
  const isCollection =
    is(node, 'GenericTypeAnnotation') && /(Array|Map|Set|Promise)$/.test(nameOf(node.id) ?? '');
  return (
    (keys !== undefined && !isUnion) ||
    isCollection ||
    is(node, 'ArrayTypeAnnotation', 'FunctionTypeAnnotation')
  );
}

function breakCycles(file: File, alias: Alias, given: Set<string>): void {
  const { facts, source } = file;
  for (const reference of eagerReferences(alias.right)) {
    const own = alias.id.name;
    const head = nameOf(pathOf(reference.id).at(-1)) ?? '';
    // `type Window = Window & {...}` can only mean the built-in.
    if (is(reference.id, 'Identifier') && head === own && isTypeScriptType(own)) {
      file.replace(reference.id, `globalThis.${own}`);
      continue;
    }
    const isCircular =
      typeArgumentsOf(reference).some((node) => needs(facts, { source, node }, alias, new Set())) &&
      is(declarationOf(facts, { source, node: reference })?.node, 'TypeAlias', 'DeclareTypeAlias');
    if (!isCircular || !canBeExtended(file, reference)) continue;
    let name = file.scopes.freeName(own + head);
    for (let count = 2; given.has(name); count++) name = file.scopes.freeName(`${own}${head}${count}`);
    given.add(name);
    const parameters = alias.typeParameters;
    const base = code`${copyOf(reference.id)}${copyOf(reference.typeArguments ?? '')}`;
    const statement = statementOf(alias);
    const declaration = code`interface ${name}${copyOf(parameters ?? '')} extends ${base} {}`;
    file.wrap(statement, (inner) => code`${inner}${besideStatement(file, statement)}${declaration}`);
    file.wrap(reference, () => generic(name, ...(parameters?.params.map((each) => each.name) ?? [])));
  }
}

export default defineTransform({
  name: 'recursive-aliases',
  summary:
    'An alias that passes itself to another alias, which TypeScript finds circular, does so through an `interface`',
  misses: ['It stays circular where that other alias is a union, or its keys depend on its arguments.'],
  run(file) {
    const given = new Set<string>();
    file.find('TypeAlias', 'DeclareTypeAlias').forEach(({ node }) => breakCycles(file, node, given));
  },
});
