import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { is, typeArgumentsOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { referenceTaking, TYPE_REFERENCES } from './shared/names';
import { needsVoid, ownerOfResult } from './shared/results';
import { typeParametersOf } from './shared/type-arguments';

export { parser } from '../core/transform';

/** Built-ins whose type arguments are values that are stored, or types that are taken apart. */
const HOLDS_VALUES =
  /^(\$ReadOnly|Readonly)?(Array|Set|Map|WeakMap)$|^(\$NonMaybeType|Exclude|Extract|Record)$/;

function isResult(file: File, node: Node): boolean {
  const { parent } = node;
  if (is(parent, 'UnionTypeAnnotation')) return needsVoid(file, parent);
  if (ownerOfResult(node)) return true;
  if (is(parent, 'TypeParameter')) return !parent.bound;
  if (is(parent, 'FunctionTypeParam'))
    return is(parent.parent, 'FunctionTypeAnnotation') && parent.parent.this === parent;
  // Any other generic may use its argument as a result, as Promise does, and `void` also admits `undefined`.
  const reference = referenceTaking(node);
  if (!reference) return false;
  if (!is(reference, ...TYPE_REFERENCES)) return true;
  const parameter = typeParametersOf(file, reference.id)[typeArgumentsOf(reference).indexOf(node)];
  return !parameter?.bound && !HOLDS_VALUES.test(file.globalName(reference.id) ?? '');
}

export default defineTransform({
  name: 'void-types',
  summary: '`void` stays as a result, also in `Promise<void>`, and becomes `undefined` as a value',
  run(file) {
    file
      .find('VoidTypeAnnotation')
      .filter(({ node }) => !isResult(file, node))
      .forEach(({ node }) => file.replace(node, 'undefined'));
  },
});
