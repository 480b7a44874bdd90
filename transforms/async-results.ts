import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { builtin } from './shared/names';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'async-results',
  summary:
    'An async function whose result is `mixed`, `any` or a union gets the `Promise` that TypeScript insists on',
  run(file) {
    file.find('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression').forEach(({ node }) => {
      const result = node.async && !node.generator ? node.returnType?.typeAnnotation : undefined;
      if (!result) return;
      if (isTopType(file, result)) file.wrap(result, (type) => builtin(file, node, 'Promise', type));
      else if (is(result, 'UnionTypeAnnotation', 'NullableTypeAnnotation'))
        file.wrap(result, (type) => builtin(file, node, 'Promise', builtin(file, node, 'Awaited', type)));
    });
  },
});
