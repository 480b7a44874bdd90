import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { unionOf, type Part } from '../core/fragment';
import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { argumentsOfBuiltin, builtin } from './shared/names';
import { alternativesOf } from './shared/results';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

/** An async function returns a promise, so of a union only the promises count. A name may stand for more of them. */
function promiseIn(file: File, union: Node, whole: Part): Part {
  const members = alternativesOf(union);
  const promised = members.flatMap((member) => argumentsOfBuiltin(file, member, 'Promise')?.[0] ?? []);
  const names = members.filter((member) => is(member, 'GenericTypeAnnotation'));
  const isPlain = promised.length > 0 && promised.length === names.length;
  return builtin(
    file,
    union,
    'Promise',
    isPlain ? unionOf(promised) : builtin(file, union, 'Awaited', whole),
  );
}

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
        file.wrap(result, (type) => promiseIn(file, result, type));
    });
  },
});
