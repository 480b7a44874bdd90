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

/** The type parameters of the class, interface or alias that a name refers to. */
export function typeParametersOf(file: File, name: Node): Node<'TypeParameter'>[] {
  const target = file.facts.resolve({ source: file.source, node: name });
  if (target?.kind !== 'declaration' || target.binding.kind === 'function') return [];
  const { declaration } = target.binding;
  return 'typeParameters' in declaration ? (declaration.typeParameters?.params ?? []) : [];
}
