import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { arrayOf, binding, copyOf, functionType, intersection, keyOf } from '../core/fragment';
import { annotationOf, is, typeArgumentsOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { defineTransform } from '../core/transform';
import { argumentsOfBuiltin, builtin } from './shared/names';
import { isUnbounded } from './shared/type-arguments';

export { parser } from '../core/transform';

const ANY_ARRAY = binding(Precedence.Prefix, 'readonly unknown[]');

/** `T['a']` where nothing says that `T` has it, and `T[K]` where nothing says that `K` is a key. */
function checkKey(file: File, object: Node | undefined, key: Node | undefined): void {
  if (!object || !key || is(key, 'KeyofTypeAnnotation') || argumentsOfBuiltin(file, key, '$Keys')) return;
  const parameter = is(key, 'GenericTypeAnnotation')
    ? file.scopes.bindingOf(key.id, 'type')?.declaration
    : undefined;
  if (
    is(parameter, 'TypeParameter') &&
    !isUnbounded(file, key) &&
    !is(parameter.bound, 'StringTypeAnnotation')
  )
    return;
  const isChecked = is(key, 'IntersectionTypeAnnotation');
  if (!isChecked && (isUnbounded(file, object) || isUnbounded(file, key)))
    file.wrap(key, (inner) => intersection(inner, keyOf(copyOf(object))));
}

/** Flow takes any iterable for the rest of the arguments, and even one that may be missing. */
function checkRest(file: File, type: Node | undefined): void {
  if (!type) return;
  const [element] = argumentsOfBuiltin(file, type, 'Iterable') ?? [];
  if (element) file.wrap(type, () => arrayOf(element));
  else if (is(type, 'NullableTypeAnnotation')) file.wrap(type, () => type.typeAnnotation);
  else if (isUnbounded(file, type))
    file.wrap(type, (inner) => builtin(file, type, 'Extract', inner, ANY_ARRAY));
}

/** Of a member of an unbounded type, nothing is known either. */
const objectOf = (type: Node): Node => (is(type, 'IndexedAccessType') ? objectOf(type.objectType) : type);

export default defineTransform({
  name: 'unbounded-parameters',
  summary:
    'Flow checks `T[K]` or `...args: T` where `T` is given, and TypeScript where it is declared: such a use says what it takes of `T`',
  run(file) {
    file.find('IndexedAccessType').forEach(({ node }) => checkKey(file, node.objectType, node.indexType));
    file.find('FunctionTypeAnnotation').forEach(({ node }) => checkRest(file, node.rest?.typeAnnotation));
    file.find('RestElement').forEach(({ node }) => {
      if ('returnType' in node.parent) checkRest(file, annotationOf(node));
    });
    if (!file.source.has('TypeParameter')) return;
    file.find('GenericTypeAnnotation').forEach(({ node }) => {
      const [first, second] = typeArgumentsOf(node);
      const name = first && file.globalName(node.id);
      if (name === '$PropertyType' || name === '$ElementType') checkKey(file, first, second);
      if (first && (name === 'Parameters' || name === 'ReturnType') && isUnbounded(file, objectOf(first)))
        file.wrap(first, (inner) =>
          builtin(file, node, 'Extract', inner, functionType('...args: any', 'any')),
        );
    });
  },
});
