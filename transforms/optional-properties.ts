import { union } from '../core/fragment';

import { defineTransform } from '../core/transform';
import { admitsUndefined } from './shared/parameters';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'optional-properties',
  summary:
    'Under `exactOptionalPropertyTypes`, optional properties get `| undefined`, which Flow always lets them hold',
  run(file) {
    if (!file.settings.exactOptionalPropertyTypes) return;
    file.find('ObjectTypeProperty').forEach(({ node: { optional, method, value } }) => {
      if (!optional || method || isTopType(file, value) || admitsUndefined(value)) return;
      file.wrap(value, (type) => union(type, 'undefined'));
    });
  },
});
