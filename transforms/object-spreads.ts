import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { copyOf, generic, intersection, keyOf, unionOf, type Part } from '../core/fragment';
import type { HelperNeed } from '../core/needs';
import { is, isReadOnly, membersOf, nameOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { isBody, removeMembers } from './shared/members';
import { builtin, keyUnion } from './shared/names';
import { layerOf, overriddenBy, type Layer } from './shared/spreads';

export { parser } from '../core/transform';

interface Spread extends Layer {
  member: Node<'ObjectTypeSpreadProperty'>;
}

const keyOfMember = (member: Node): string[] =>
  is(member, 'ObjectTypeProperty') ? [nameOf(member.key) ?? ''] : [];
const comesAfter = (member: Node, other: Node): boolean => member.range[0] > other.range[0];

function spreadOf(file: File, member: Node<'ObjectTypeSpreadProperty'>): Spread {
  const { argument } = member;
  if (!is(argument, 'NullableTypeAnnotation')) return { member, ...layerOf(file, argument) };
  // Spreading null or undefined adds nothing.
  const layer = layerOf(file, argument.typeAnnotation);
  return { member, ...layer, type: builtin(file, member, 'Partial', layer.type) };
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

export default defineTransform({
  name: 'object-spreads',
  summary: '`{...A, b: T}` becomes an intersection, with `Omit` where a later key replaces an earlier one',
  misses: [
    'An optional key that replaces an earlier one keeps only its own type, where Flow joins the two.',
    'A spread of a read-only type beside read-only properties stays read-only.',
  ],
  run(file) {
    file.find('ObjectTypeAnnotation').forEach(({ node }) => {
      const spreadMembers = node.properties.filter((each) => is(each, 'ObjectTypeSpreadProperty'));
      if (spreadMembers.length === 0 || isBody(node)) return;
      const spreads = spreadMembers.map((member) => spreadOf(file, member));
      const isReplaced = (member: Node): boolean =>
        spreads.some(
          (spread) =>
            comesAfter(spread.member, member) &&
            keyOfMember(member).some((key) => spread.keys?.has(key) && !spread.isUnion),
        );
      const written = membersOf(node).filter((member) => !is(member, 'ObjectTypeSpreadProperty'));
      const own = written.filter((member) => !isReplaced(member));

      const parts = spreads.map((spread, index) => {
        const laterKeys = own.filter((member) => comesAfter(member, spread.member)).flatMap(keyOfMember);
        const type = overriddenBy(file, node, spread, laterKeys, spreads.slice(index + 1));
        return spread.isReadOnly && !isMeantReadOnly(file, node, own)
          ? generic(file.needs(WRITABLE), type)
          : type;
      });
      if (own.length > 0) {
        removeMembers(file, node, [...spreadMembers, ...written.filter(isReplaced)]);
        parts.push(ownPart(file, node, own, spreads));
      }
      file.replace(node, intersection(...parts));
    });
  },
});
