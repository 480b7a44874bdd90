import { indexed, union } from '../core/fragment';
import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { builtin } from './shared/names';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'optional-indexed-access',
  summary: '`T?.[K]` becomes `NonNullable<T>[K] | undefined`',
  misses: ['`undefined` is added even where `T` cannot be null.'],
  run(file) {
    file.find('OptionalIndexedAccessType').forEach(({ node }) => {
      const { parent, objectType } = node;
      const access = indexed(
        node.optional ? builtin(file, node, 'NonNullable', objectType) : objectType,
        node.indexType,
      );
      const chainGoesOn = is(parent, 'OptionalIndexedAccessType') && parent.objectType === node;
      file.replace(node, chainGoesOn ? access : union(access, 'undefined'));
    });
  },
});
