import { defineTransform } from '../core/transform';
import { isWeakName } from './shared/weak-types';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'weak-types',
  summary:
    '`Object`, `Function`, `$FlowFixMe` and the names of `suppress_type` become `any`, which is what they are in Flow',
  run(file) {
    file
      .find('GenericTypeAnnotation')
      .filter(({ node }) => isWeakName(file, file.globalName(node.id)))
      .forEach(({ node }) => file.replace(node, 'any'));
  },
});
