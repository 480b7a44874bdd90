import type { Node } from '../../core/ast';
import { keyKindOf, type KeyKind } from '../../core/facts/types';
import { holdsKey } from '../../core/facts/values';
import type { File } from '../../core/file';
import { is, membersOf, nameOf, unionMembers } from '../../core/nodes';
import { span, type Span } from '../../core/text';
import { admitsUndefined } from './parameters';
import { isTopType } from './weak-types';

type ObjectType = Node<'ObjectTypeAnnotation'>;

export const separatorAfter = (file: File, { range }: Span): Span | undefined =>
  file.source.tokenAfter(range[1], ',') ?? file.source.tokenAfter(range[1], ';');

/** Removes items of a list with their separators. On one line, the last item left keeps no separator. */
export function removeItems(file: File, all: readonly Span[], removed: ReadonlySet<Span>): void {
  const { source } = file;
  const lastKept = all.findLastIndex((item) => !removed.has(item));
  all.forEach((item, index) => {
    if (!removed.has(item)) return;
    const whole = span(item.range[0], (separatorAfter(file, item) ?? item).range[1]);
    const previous = all[index - 1];
    const before = previous && index > lastKept ? separatorAfter(file, previous) : undefined;
    const isOnSameLine = before && source.skipBlanks(before.range[1]) === item.range[0];
    if (isOnSameLine) file.edit(span(before.range[0], whole.range[1]), '');
    else file.remove(whole);
  });
}

export function removeMembers(file: File, object: ObjectType, members: readonly Node[]): void {
  if (members.length > 0) removeItems(file, membersOf(object), new Set(members));
}

/** Whether an object type is the body of a declaration, which cannot be anything but braces. */
export function isBody({ parent }: ObjectType): boolean {
  return is(parent, 'InterfaceDeclaration', 'DeclareInterface', 'DeclareClass');
}

/** `[name]: T` is one property, in both languages, where the name is that of a constant. */
export function isComputedKey({ facts, source }: File, { id, key }: Node<'ObjectTypeIndexer'>): boolean {
  return !id && is(key, 'GenericTypeAnnotation') && holdsKey(facts, { source, node: key.id });
}

export const indexersOf = (file: File, object: ObjectType): Node<'ObjectTypeIndexer'>[] =>
  object.indexers.filter((each) => !isComputedKey(file, each));

export function kindOfKey(file: File, indexer: Node<'ObjectTypeIndexer'>): KeyKind {
  return keyKindOf(file.facts, { source: file.source, node: indexer.key });
}

/** TypeScript holds named properties to a string index signature, where Flow exempts them. These do not fit it. */
export function clashingProperties(
  file: File,
  indexer: Node<'ObjectTypeIndexer'>,
  object: ObjectType,
): Node<'ObjectTypeProperty'>[] {
  const members = unionMembers(indexer.value).map((each) => file.source.textOf(each));
  if (isTopType(file, indexer.value) || is(indexer.key, 'NumberTypeAnnotation', 'SymbolTypeAnnotation'))
    return [];
  const fits = ({ optional, value }: Node<'ObjectTypeProperty'>): boolean =>
    (!optional || admitsUndefined(indexer.value)) &&
    unionMembers(value).every((each) => members.includes(file.source.textOf(each)));
  return object.properties
    .filter((each) => is(each, 'ObjectTypeProperty'))
    .filter(
      (each) => !isNullPrototype(each) && !each.computed && each.static === indexer.static && !fits(each),
    );
}

/** Whether an indexer can be made to admit its properties, by a union of their types. */
export const canJoin = (properties: readonly Node<'ObjectTypeProperty'>[]): boolean =>
  properties.every(({ method, kind }) => !method && kind === 'init');

/** The indexers and mapped members that TypeScript cannot keep beside the others. At least one member always stays. */
export function membersToSplitOff(file: File, object: ObjectType): Node[] {
  const mapped = object.properties.filter((each) => is(each, 'ObjectTypeMappedTypeProperty'));
  if (isBody(object) || object.indexers.length + mapped.length === 0) return [];
  const own = membersOf(object).filter(
    (each) => !is(each, 'ObjectTypeSpreadProperty') && !isNullPrototype(each),
  );
  if (own.length === 1) return [];
  const apart = [
    ...indexersOf(file, object).filter(
      (each) => kindOfKey(file, each) === 'listed' || !canJoin(clashingProperties(file, each, object)),
    ),
    ...mapped,
  ];
  return apart.length === own.length ? apart.slice(1) : apart;
}

export function isExactObject({ settings }: File, object: ObjectType): boolean {
  return object.exact || (!object.inexact && settings.exactByDefault);
}

export function isEmptyObject(object: ObjectType): boolean {
  return membersOf(object).every(isNullPrototype);
}

/** `__proto__: null` gives an object's prototype in Flow. TypeScript would take it for a property. */
export function isNullPrototype(member: Node): boolean {
  return (
    is(member, 'ObjectTypeProperty') &&
    nameOf(member.key) === '__proto__' &&
    is(member.value, 'NullLiteralTypeAnnotation')
  );
}
