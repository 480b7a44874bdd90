import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { copyOf, generic, intersection, keyOf, unionOf, type Part } from '../core/fragment';
import type { HelperNeed } from '../core/needs';
import { is, isReadOnly, membersOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { isBody, removeMembers } from './shared/members';
import { builtin, keyUnion } from './shared/names';
import { comesAfter, keyOfMember, Overlay, showsThrough, type Spread } from './shared/overlay';
import { layerOf, overriddenBy } from './shared/spreads';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

type ObjectType = Node<'ObjectTypeAnnotation'>;

function spreadOf(file: File, member: Node<'ObjectTypeSpreadProperty'>): Spread {
  const { argument } = member;
  if (!is(argument, 'NullableTypeAnnotation')) return { member, ...layerOf(file, argument) };
  // Spreading null or undefined adds nothing.
  const layer = layerOf(file, argument.typeAnnotation);
  return { member, ...layer, optional: layer.keys, type: builtin(file, member, 'Partial', layer.type) };
}

/** The object's own members, without those that a later spread of unknown keys may replace. */
function ownPart(file: File, object: Node, own: Node[], spreads: Spread[]): Part {
  const omitted = spreads
    .filter(
      ({ keys, member }) =>
        !keys && own.some((each) => keyOfMember(each).length > 0 && comesAfter(member, each)),
    )
    .map(({ type, member }) => {
      const winners = own.filter((each) => comesAfter(each, member)).flatMap(keyOfMember);
      const keys = keyOf(copyOf(type));
      return winners.length > 0 ? builtin(file, object, 'Exclude', keys, keyUnion(file, winners)) : keys;
    });
  return omitted.length > 0 ? builtin(file, object, 'Omit', object, unionOf(omitted)) : object;
}

const WRITABLE: HelperNeed = {
  helper: 'Writable',
  declare: (name) => `type ${name}<T> = {-readonly [K in keyof T]: T[K]}`,
};

/** A spread makes its keys writable, which is only noise in an object that is read-only again. */
function isMeantReadOnly(file: File, object: Node, own: readonly Node[]): boolean {
  if (own.length > 0 && own.every((member) => 'variance' in member && isReadOnly(member.variance)))
    return true;
  for (let at = object.parent; /TypeAnnotation$|Instantiation$|Spread/.test(at.type); at = at.parent) {
    if (is(at, 'FunctionTypeAnnotation')) return false;
    if (is(at, 'ObjectTypeSpreadProperty')) return true;
    if (is(at, 'GenericTypeAnnotation') && /^\$?Readonly$/i.test(file.globalName(at.id) ?? '')) return true;
  }
  return false;
}

/** A lone spread is written to get a writable copy, also of a type that cannot be read here. */
function needsWritable(file: File, object: ObjectType, spread: Spread, own: readonly Node[]): boolean {
  const isCopy =
    membersOf(object).length === 1 &&
    !spread.keys &&
    !spread.isOpen &&
    !isTopType(file, spread.member.argument);
  return (spread.isReadOnly === true || isCopy) && !isMeantReadOnly(file, object, own);
}

function convert(file: File, node: ObjectType, spreads: Spread[]): void {
  const written = membersOf(node).filter((member) => !is(member, 'ObjectTypeSpreadProperty'));
  const isReplaced = (member: Node): boolean =>
    spreads.some(
      (spread) =>
        comesAfter(spread.member, member) &&
        !spread.isUnion &&
        keyOfMember(member).some((key) => spread.keys?.has(key) && !showsThrough(member, spread, key)),
    );
  const own = written.filter((member) => !isReplaced(member));
  const overlay = new Overlay(file, spreads, own);

  const parts = spreads.map((spread, index) => {
    const laterKeys = own.filter((member) => comesAfter(member, spread.member)).flatMap(keyOfMember);
    const later = spreads.slice(index + 1);
    const layer = { ...spread, type: overlay.typeOf(spread, later) };
    const omitted = [...laterKeys, ...overlay.keysLeftToEarlier(spread)];
    const type = overriddenBy(
      file,
      node,
      layer,
      omitted,
      later.map((each) => overlay.replacing(each, spread)),
    );
    return needsWritable(file, node, spread, own) ? generic(file.needs(WRITABLE), type) : type;
  });
  if (own.length > 0) {
    removeMembers(file, node, [...spreads.map(({ member }) => member), ...written.filter(isReplaced)]);
    overlay.joinOwnMembers();
    parts.push(ownPart(file, node, own, spreads));
  }
  file.replace(node, intersection(...parts));
}

export default defineTransform({
  name: 'object-spreads',
  summary: '`{...A, b: T}` becomes an intersection, with `Omit` where a later key replaces an earlier one',
  misses: [
    'An optional key of a spread keeps only its own type, where Flow joins it with the one that it replaces, unless that one is known to be required.',
    'A spread of a read-only type beside read-only properties stays read-only.',
  ],
  run(file) {
    file.find('ObjectTypeAnnotation').forEach(({ node }) => {
      const members = node.properties.filter((each) => is(each, 'ObjectTypeSpreadProperty'));
      if (members.length > 0 && !isBody(node))
        convert(
          file,
          node,
          members.map((member) => spreadOf(file, member)),
        );
    });
  },
});
