import type { Node } from '../core/ast';
import type { File } from '../core/file';
import type { Part } from '../core/fragment';
import { is, membersOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isBody, isEmptyObject, isExactObject, removeItems, separatorAfter } from './shared/members';
import { builtin } from './shared/names';

export { parser } from '../core/transform';

type ObjectType = Node<'ObjectTypeAnnotation'>;

/** TypeScript's `{}` takes numbers and strings too, which no Flow object type does. */
function emptyObject(file: File, node: ObjectType): Part {
  // Beside other types, `Record<string, never>` would forbid their keys.
  const isCombined = is(
    node.parent,
    'IntersectionTypeAnnotation',
    'ObjectTypeSpreadProperty',
    'InterfaceTypeAnnotation',
  );
  return isExactObject(file, node) && !isCombined
    ? builtin(file, node, 'Record', 'string', 'never')
    : 'object';
}

function removeEllipsis(file: File, node: ObjectType): void {
  const members = membersOf(node);
  const last = members.at(-1);
  const from = last ? (separatorAfter(file, last) ?? last).range[1] : node.range[0];
  const ellipsis = file.source.findToken(from, '...');
  removeItems(file, [...members, ellipsis], new Set([ellipsis]));
}

export default defineTransform({
  name: 'object-types',
  summary: 'Exact and inexact object types become plain ones; the empty forms keep their meaning',
  misses: ['TypeScript checks exactness only on object literals.'],
  run(file) {
    file.find('ObjectTypeAnnotation').forEach(({ node }) => {
      const [start, end] = node.range;
      if (isEmptyObject(node) && !isBody(node)) return file.replace(node, emptyObject(file, node));
      if (node.exact) {
        file.edit(span(start + 1, start + 2), '');
        file.edit(span(end - 2, end - 1), '');
      }
      if (node.inexact) removeEllipsis(file, node);
    });
  },
});
