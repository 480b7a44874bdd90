import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { union } from '../core/fragment';
import { is, isFunction, unionMembers } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { omissibleParameters } from './shared/parameters';
import { needsVoid } from './shared/results';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

/** The members of a union, looking through `?`. */
function alternatives(type: Node): Node[] {
  return unionMembers(type).flatMap((member) =>
    is(member, 'NullableTypeAnnotation') ? [member, ...alternatives(member.typeAnnotation)] : [member],
  );
}

function wholeUnion(type: Node): Node {
  return is(type.parent, 'UnionTypeAnnotation', 'NullableTypeAnnotation') ? wholeUnion(type.parent) : type;
}

/** Whether a `?` after the name will say `undefined` already. */
function isOptional({ settings }: File, { parent }: Node): boolean {
  if (is(parent, 'ObjectTypeProperty')) return parent.optional && !settings.exactOptionalPropertyTypes;
  const parameter = is(parent, 'TypeAnnotation') ? parent.parent : parent;
  const owner = parameter.parent;
  const hasList = isFunction(owner) || is(owner, 'FunctionTypeAnnotation');
  return (
    hasList &&
    is(parameter, 'Identifier', 'FunctionTypeParam') &&
    omissibleParameters(owner, owner.params).has(parameter)
  );
}

/** The `?` that says it for the whole union, and what the union lacks. */
function whatIsMissing(file: File, whole: Node): { speaker?: Node; missing: string[] } {
  const members = alternatives(whole);
  const speaker = unionMembers(whole).findLast((member) => is(member, 'NullableTypeAnnotation'));
  const has = (...types: Node['type'][]): boolean => members.some((member) => is(member, ...types));
  if (members.some((member) => isTopType(file, member))) return { speaker, missing: [] };
  const missing = has('NullLiteralTypeAnnotation') ? [] : ['null'];
  if (
    !has('VoidTypeAnnotation', 'UndefinedTypeAnnotation', 'OptionalIndexedAccessType') &&
    !isOptional(file, whole)
  )
    missing.push(needsVoid(file, whole) ? 'void' : 'undefined');
  return { speaker, missing };
}

export default defineTransform({
  name: 'maybe-types',
  summary:
    '`?T` becomes `T | null | undefined`, with `void` for the result of a function that returns nothing',
  run(file) {
    const unions = new Map<Node, ReturnType<typeof whatIsMissing>>();
    file.find('NullableTypeAnnotation').forEach(({ node }) => {
      const whole = wholeUnion(node);
      const { speaker, missing } = unions.get(whole) ?? whatIsMissing(file, whole);
      unions.set(whole, { speaker, missing });
      file.replace(node, union(node.typeAnnotation, ...(node === speaker ? missing : [])));
    });
  },
});
