import { union } from '../core/fragment';
import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { admitsUndefined } from './shared/parameters';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'optional-properties',
  summary:
    'Under `exactOptionalPropertyTypes`, optional properties get `| undefined`, which Flow always lets them hold',
  run(file) {
    if (!file.settings.exactOptionalPropertyTypes) return;
    file.find('ObjectTypeProperty').forEach(({ node: { optional, method, value } }) => {
      const takesAnything = is(value, 'AnyTypeAnnotation', 'MixedTypeAnnotation', 'UnknownTypeAnnotation');
      if (!optional || method || takesAnything || admitsUndefined(value)) return;
      file.wrap(value, (type) => union(type, 'undefined'));
    });
  },
});
