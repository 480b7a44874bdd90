import type { Node } from '../../core/ast';
import { annotationOf, is, unionMembers } from '../../core/nodes';

export function admitsUndefined(type: Node): boolean {
  return unionMembers(type).some((member) =>
    is(member, 'NullableTypeAnnotation', 'VoidTypeAnnotation', 'UndefinedTypeAnnotation'),
  );
}

function mayBeLeftOut(parameter: Node): boolean {
  if (is(parameter, 'AssignmentPattern', 'RestElement')) return true;
  if (!is(parameter, 'Identifier', 'FunctionTypeParam')) return false;
  if (is(parameter, 'Identifier') && parameter.name === 'this') return false;
  const type = is(parameter, 'Identifier') ? annotationOf(parameter) : parameter.typeAnnotation;
  return parameter.optional || (type !== undefined && admitsUndefined(type));
}

/** The parameters at the end of the list that a Flow caller need not pass. */
export function omissibleParameters({ parent }: Node, parameters: readonly Node[]): Set<Node> {
  const isSetter = is(parent, 'MethodDefinition', 'Property', 'ObjectTypeProperty') && parent.kind === 'set';
  return new Set(
    isSetter ? [] : parameters.slice(parameters.findLastIndex((each) => !mayBeLeftOut(each)) + 1),
  );
}
