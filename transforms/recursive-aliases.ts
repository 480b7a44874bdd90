import type { Node } from '../core/ast';
import type { Facts, Located } from '../core/facts/facts';
import { declarationOf, shapeOf, withoutAliases } from '../core/facts/types';
import { isTypeScriptType } from '../core/facts/typescript-globals';
import type { File } from '../core/file';
import { code, copyOf, generic, unionOf } from '../core/fragment';
import { is, nameOf, pathOf, statementOf, typeArgumentsOf, unionMembers } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { alternativesOf } from './shared/results';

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

/** The arguments that an alias gets, with the defaults for those that are left out. */
function argumentsOf(facts: Facts, reference: Located & { node: Reference }): Located[] {
  const declared = declarationOf(facts, reference);
  if (!declared || !is(declared.node, 'TypeAlias', 'DeclareTypeAlias')) return [];
  const given = typeArgumentsOf(reference.node);
  const defaults =
    declared.node.typeParameters?.params.slice(given.length).flatMap((each) => each.default ?? []) ?? [];
  return [
    ...given.map((node) => ({ source: reference.source, node })),
    ...defaults.map((node) => ({ source: declared.source, node })),
  ];
}

/** `FieldRef` and `ListRef` make `FieldRefList`. */
function combinedName(own: string, other: string): string {
  const words = (name: string): string[] => name.split(/(?=[A-Z])/);
  return (
    own +
    (words(other)
      .filter((word) => !words(own).includes(word))
      .join('') || 'Member')
  );
}

/** Whether working out `type` needs `alias`. The arguments of an alias are worked out at once, however it uses them. */
function needs(facts: Facts, { source, node }: Located, alias: Node, seen: Set<Node>): boolean {
  return eagerReferences(node).some((reference) => {
    const declared = declarationOf(facts, { source, node: reference });
    if (!declared || !is(declared.node, 'TypeAlias', 'DeclareTypeAlias')) return false;
    if (declared.node === alias) return true;
    if (seen.has(reference)) return false;
    seen.add(reference);
    const parts = [
      ...argumentsOf(facts, { source, node: reference }),
      { source: declared.source, node: declared.node.right },
    ];
    return parts.some((each) => needs(facts, each, alias, seen));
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

/** `type A<T> = T | A<T>` is `T`: a union gains nothing from itself. */
function removeSelf(file: File, alias: Alias): void {
  const { source, scopes } = file;
  const own = alias.typeParameters?.params.map(({ name }) => name).join();
  if (own === undefined) return;
  const isSelf = (type: Node): boolean =>
    is(type, 'GenericTypeAnnotation') &&
    scopes.bindingOf(type.id, 'type')?.declaration === alias &&
    typeArgumentsOf(type)
      .map((each) => source.textOf(each))
      .join() === own;
  const selves = alternativesOf(alias.right).filter(isSelf);
  for (const type of selves) file.wrap(type, () => 'never');
  const members = unionMembers(alias.right);
  if (members.length > 1 && members.some(isSelf))
    file.wrap(alias.right, () => unionOf(members.filter((each) => !isSelf(each))));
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
    const isCircular = argumentsOf(facts, { source, node: reference }).some((each) =>
      needs(facts, each, alias, new Set()),
    );
    if (!isCircular || !canBeExtended(file, reference)) continue;
    let name = file.scopes.freeName(combinedName(own, head));
    for (let count = 2; given.has(name); count++)
      name = file.scopes.freeName(`${combinedName(own, head)}${count}`);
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
  misses: [
    'It stays circular where that other alias is a union, or its keys depend on its arguments.',
    'So does a union that holds itself with other arguments, as `type A<T> = T | A<T[]>`.',
  ],
  run(file) {
    const given = new Set<string>();
    file.find('TypeAlias', 'DeclareTypeAlias').forEach(({ node }) => {
      removeSelf(file, node);
      breakCycles(file, node, given);
    });
  },
});
