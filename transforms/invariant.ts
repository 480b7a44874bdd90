import type { Node } from '../core/ast';
import { code } from '../core/fragment';
import { annotationOf, is, nameOf } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** Flow knows the function by this name alone. */
const NAME = 'invariant';

const saysNothing = (result: Node): boolean => is(result, 'VoidTypeAnnotation');

export default defineTransform({
  name: 'invariant',
  summary:
    'A function called `invariant`, which Flow takes to throw unless its condition holds, gets `asserts condition`',
  misses: [
    'An arrow function cannot assert without a type on its variable. For the npm package, install `@types/invariant`.',
  ],
  run(file) {
    const { source } = file;
    file.find('FunctionDeclaration').forEach(({ node }) => {
      const condition = nameOf(node.params[0]);
      if (node.id?.name !== NAME || condition === undefined || node.async || node.generator) return;
      const result = node.returnType?.typeAnnotation;
      if (result && saysNothing(result)) file.wrap(result, () => `asserts ${condition}`);
      else if (!result && !file.isDeclarationFile)
        file.insert(source.previousTokenEnd(node.body.range[0]), `: asserts ${condition}`);
    });
    file.find('DeclareFunction').forEach(({ node: { id } }) => {
      const signature = annotationOf(id);
      if (id?.name !== NAME || !is(signature, 'FunctionTypeAnnotation')) return;
      const condition = signature.params[0]?.name;
      if (condition && saysNothing(signature.returnType))
        file.wrap(signature.returnType, () => code`asserts ${condition.name}`);
    });
  },
});
