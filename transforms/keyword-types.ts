import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'keyword-types',
  summary: '`mixed` becomes `unknown`, `empty` becomes `never`, and the old `bool` becomes `boolean`',
  run(file) {
    file.find('MixedTypeAnnotation').forEach(({ node }) => file.replace(node, 'unknown'));
    file.find('EmptyTypeAnnotation').forEach(({ node }) => file.replace(node, 'never'));
    file
      .find('BooleanTypeAnnotation')
      .filter(({ node }) => file.source.textOf(node) === 'bool')
      .forEach(({ node }) => file.replace(node, 'boolean'));
  },
});
