import { defineTransform } from '../core/transform';
import { WEAK_TYPE } from './shared/weak-types';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'weak-types',
  summary: '`Object`, `Function` and `$FlowFixMe` become `any`, which is what they are in Flow',
  run(file) {
    file
      .find('GenericTypeAnnotation')
      .filter(({ node }) => WEAK_TYPE.test(file.globalName(node.id) ?? ''))
      .forEach(({ node }) => file.replace(node, 'any'));
  },
});
