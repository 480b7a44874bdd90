import type { Node } from '../core/ast';
import { declarationOf } from '../core/facts/types';
import type { File } from '../core/file';
import { unionOf, type Part } from '../core/fragment';
import { is, nameOf, typeArgumentsOf, unionMembers } from '../core/nodes';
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

/** The `X` of `Eventual<X>`, where `type Eventual<T> = T | Promise<T>`. */
function eventualValue({ facts, source }: File, type: Node): Node | undefined {
  if (!is(type, 'GenericTypeAnnotation') || nameOf(type.id) === 'Promise') return undefined;
  const [value, other] = typeArgumentsOf(type);
  if (!value || other) return undefined;
  const alias = declarationOf(facts, { source, node: type })?.node;
  if (!is(alias, 'TypeAlias', 'DeclareTypeAlias')) return undefined;
  const isParameter = (each: Node | undefined): boolean =>
    is(each, 'GenericTypeAnnotation') && nameOf(each.id) === alias.typeParameters?.params[0]?.name;
  const isPromise = (each: Node): boolean =>
    is(each, 'GenericTypeAnnotation') &&
    nameOf(each.id) === 'Promise' &&
    isParameter(typeArgumentsOf(each)[0]);
  const members = unionMembers(alias.right);
  return members.length === 2 && members.some(isParameter) && members.some(isPromise) ? value : undefined;
}

export default defineTransform({
  name: 'async-results',
  summary:
    'An async function whose result is `mixed`, `any` or a union gets the `Promise` that TypeScript insists on',
  run(file) {
    file.find('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression').forEach(({ node }) => {
      const result = node.async && !node.generator ? node.returnType?.typeAnnotation : undefined;
      if (!result) return;
      const value = eventualValue(file, result);
      if (value) file.wrap(result, () => builtin(file, node, 'Promise', value));
      else if (isTopType(file, result)) file.wrap(result, (type) => builtin(file, node, 'Promise', type));
      else if (is(result, 'UnionTypeAnnotation', 'NullableTypeAnnotation'))
        file.wrap(result, (type) => promiseIn(file, result, type));
    });
  },
});
