import type { Node } from '../core/ast';
import type { Located, Target } from '../core/facts/facts';
import type { File } from '../core/file';
import { is, isFunction, nameOf, typeArgumentsOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { referenceTaking, TYPE_REFERENCES } from './shared/names';
import { admitsUndefined } from './shared/parameters';
import { fallsOffEnd, needsVoid, ownerOfResult } from './shared/results';
import { typeParametersOf } from './shared/type-arguments';

export { parser } from '../core/transform';

const MAX_PARENTS = 10;

/** Built-ins whose type arguments are values that are stored, or types that are taken apart. */
const HOLDS_VALUES =
  /^(\$ReadOnly|Readonly)?(Array|Set|Map|WeakMap)$|^(\$NonMaybeType|Exclude|Extract|Record)$/;

/** Whether a parent class's method of this name returns a value or nothing, for which `void` would be too wide. */
function overridesOptionalResult({ facts, source }: File, method: Node): boolean {
  if (!is(method, 'MethodDefinition') || method.computed) return false;
  let owner: Located | undefined = { source, node: method.parent.parent };
  for (
    let depth = 0;
    depth < MAX_PARENTS && is(owner?.node, 'ClassDeclaration', 'ClassExpression');
    depth++
  ) {
    const superClass: Node | null = owner.node.superClass;
    const target: Target | null | undefined =
      superClass && facts.resolve({ source: owner.source, node: superClass }, 'value');
    owner =
      target?.kind === 'declaration'
        ? { source: target.source, node: target.binding.declaration }
        : undefined;
    const members = is(owner?.node, 'ClassDeclaration') ? owner.node.body.body : [];
    const inherited = members.find(
      (each) =>
        is(each, 'MethodDefinition') &&
        each.static === method.static &&
        nameOf(each.key) === nameOf(method.key),
    );
    const result = is(inherited, 'MethodDefinition') ? inherited.value.returnType?.typeAnnotation : undefined;
    if (result && !is(result, 'VoidTypeAnnotation', 'UndefinedTypeAnnotation'))
      return admitsUndefined(result);
  }
  return false;
}

/** `(f(): void)` tests a result. */
function checksCall({ parent }: Node): boolean {
  const cast = is(parent, 'TypeAnnotation') ? parent.parent : parent;
  if (!is(cast, 'TypeCastExpression', 'AsExpression', 'SatisfiesExpression')) return false;
  return is(cast.expression, 'CallExpression', 'AwaitExpression');
}

function isResult(file: File, node: Node): boolean {
  const { parent } = node;
  if (is(parent, 'UnionTypeAnnotation')) return needsVoid(file, parent);
  const owner = ownerOfResult(node);
  if (owner) return !overridesOptionalResult(file, owner.parent);
  if (checksCall(node)) return true;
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

/** TypeScript wants a value even for `unknown`. An async function or a generator always has one. */
function isResultOfNothing(type: Node): boolean {
  const owner = ownerOfResult(type);
  return isFunction(owner) && !owner.async && !owner.generator && fallsOffEnd(owner);
}

export default defineTransform({
  name: 'void-types',
  summary:
    '`void` stays as a result, also in `Promise<void>`, and becomes `undefined` as a value; a `mixed` result of a function that returns nothing is `void`',
  run(file) {
    file.find('MixedTypeAnnotation', 'UnknownTypeAnnotation').forEach(({ node }) => {
      if (isResultOfNothing(node)) file.wrap(node, () => 'void');
    });
    file
      .find('VoidTypeAnnotation')
      .filter(({ node }) => !isResult(file, node))
      .forEach(({ node }) => file.replace(node, 'undefined'));
  },
});
