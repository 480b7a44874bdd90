import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { is } from '../../core/nodes';

/** `_` in a call's type arguments asks Flow to infer that one. */
export function isPlaceholder(file: File, type: Node): boolean {
  return is(type, 'GenericTypeAnnotation') && file.globalName(type.id) === '_';
}

/** TypeScript infers all of a call's type arguments or none. */
export function isLeftToInference(
  file: File,
  { parent, params }: Node<'TypeParameterInstantiation'>,
): boolean {
  const isCall = is(parent, 'CallExpression', 'NewExpression', 'JSXOpeningElement', 'RecordExpression');
  return isCall && params.some((each) => is(each, 'ExistsTypeAnnotation') || isPlaceholder(file, each));
}
