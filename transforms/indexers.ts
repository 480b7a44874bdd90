import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code, copyOf, intersection, union, type Part } from '../core/fragment';
import { is, isReadOnly, nameOf, unionMembers } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import {
  canJoin,
  clashingProperties,
  indexersOf,
  isBody,
  kindOfKey,
  membersToSplitOff,
  removeMembers,
} from './shared/members';
import { braces, typeVariable } from './shared/names';
import { admitsUndefined } from './shared/parameters';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

type Indexer = Node<'ObjectTypeIndexer'>;

/** From the `[` to the `]`. */
function bracketsOf({ source }: File, node: Indexer): ReturnType<typeof span> {
  const open = source.findToken(node.variance?.range[1] ?? node.range[0], '[');
  return span(open.range[0], source.findToken(node.key.range[1], ']').range[1]);
}

/** A type parameter without a bound could be anything, and TypeScript maps only over keys. */
function asPropertyKey(file: File, key: Node): Part {
  const declaration = is(key, 'GenericTypeAnnotation')
    ? file.scopes.bindingOf(key.id, 'type')?.declaration
    : undefined;
  const isUnbounded =
    is(declaration, 'TypeParameter') &&
    (!declaration.bound || isTopType(file, declaration.bound)) &&
    !is(declaration.parent, 'ObjectTypeMappedTypeProperty');
  return isUnbounded ? intersection(key, 'PropertyKey') : key;
}

/** Has an indexer admit the properties beside it. No object literal would fit an intersection of the two. */
function widen(file: File<'indexer-widened'>, node: Indexer, object: Node<'ObjectTypeAnnotation'>): void {
  const { source } = file;
  const clashing = clashingProperties(file, node, object);
  if (clashing.length === 0) return;
  const types = new Map(
    clashing.flatMap(({ value }) => unionMembers(value)).map((type) => [source.textOf(type), copyOf(type)]),
  );
  for (const member of unionMembers(node.value)) types.delete(source.textOf(member));
  const missing =
    clashing.some(({ optional }) => optional) && !admitsUndefined(node.value) ? ['undefined'] : [];
  file.wrap(node.value, (own) => (canJoin(clashing) ? union(own, ...types.values(), ...missing) : 'unknown'));
  file.report('indexer-widened', node, { type: source.textOf(node.value) });
}

export default defineTransform({
  name: 'indexers',
  summary: '`{[K]: V}` gets a named key, or becomes a mapped type when its keys are literals or generic',
  findings: {
    'invalid-index-key': {
      severity: 'approximate',
      message: 'TypeScript cannot use `{{key}}` as the key of this index signature, so it became `string`',
      hint: 'Use a `Map`, or a key type made of strings, numbers or symbols.',
    },
    'indexer-widened': {
      severity: 'approximate',
      message: 'TypeScript holds every property to the indexer, so its type `{{type}}` now admits theirs too',
      hint: 'Narrow what you read through it, or move the named properties to a type of their own.',
    },
    'indexer-beside-properties': {
      severity: 'approximate',
      message: 'An indexer beside methods became an intersection',
      hint: 'Reading works as before. An object literal with those properties needs an assertion.',
    },
  },
  run(file) {
    const keyPart = (node: Indexer, object: Node<'ObjectTypeAnnotation'>): Part | undefined => {
      const kind = kindOfKey(file, node);
      const name = nameOf(node.id) ?? 'key';
      if (kind === 'open') return node.id ? undefined : code`[${name}: ${node.key}]`;
      if (kind === 'listed' && !isBody(object))
        return code`[${typeVariable(file, 'key', node)} in ${asPropertyKey(file, node.key)}]?`;
      if (kind !== 'any') file.report('invalid-index-key', node.key, { key: file.source.textOf(node.key) });
      return `[${name}: string]`;
    };

    file.find('ObjectTypeAnnotation').forEach(({ node: object }) => {
      const apart = membersToSplitOff(file, object);
      const parts = new Map<Node, Part>();
      for (const node of indexersOf(file, object)) {
        const brackets = bracketsOf(file, node);
        const key = keyPart(node, object);
        if (apart.includes(node)) {
          parts.set(
            node,
            code`${isReadOnly(node.variance) ? 'readonly ' : ''}${key ?? brackets}: ${node.value}`,
          );
          if (kindOfKey(file, node) !== 'listed') file.report('indexer-beside-properties', node);
        } else if (key) {
          file.edit(brackets, key);
        }
        if (!apart.includes(node) && (isBody(object) || kindOfKey(file, node) !== 'listed'))
          widen(file, node, object);
      }
      // A mapped type takes a `;` after its member, but no comma.
      for (const node of [...indexersOf(file, object), ...object.properties]) {
        const isMapped =
          is(node, 'ObjectTypeMappedTypeProperty') ||
          (is(node, 'ObjectTypeIndexer') && !isBody(object) && kindOfKey(file, node) === 'listed');
        const comma = isMapped && !apart.includes(node) && file.source.tokenAfter(node.range[1], ',');
        const endsLine =
          comma && /[\r\n/]/.test(file.source.text.charAt(file.source.skipBlanks(comma.range[1])));
        if (comma) file.edit(comma, endsLine || object.inexact ? ';' : '');
      }
      if (apart.length === 0) return;
      removeMembers(file, object, apart);
      const splitOff = apart.map((node) => braces(file, parts.get(node) ?? node));
      file.wrap(object, (rest) => intersection(...splitOff, rest));
    });
  },
});
