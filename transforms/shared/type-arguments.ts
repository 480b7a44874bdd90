import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { closest, contains, is, nameOf } from '../../core/nodes';
import { isTopType } from './weak-types';

/** `_` in a call's type arguments asks Flow to infer that one, even where a variable has that name. */
export function isPlaceholder(type: Node): boolean {
  return is(type, 'GenericTypeAnnotation') && nameOf(type.id) === '_';
}

/** TypeScript infers all of a call's type arguments or none. */
export function isLeftToInference({ parent, params }: Node<'TypeParameterInstantiation'>): boolean {
  const isCall = is(parent, 'CallExpression', 'NewExpression', 'JSXOpeningElement', 'RecordExpression');
  return isCall && params.some((each) => is(each, 'ExistsTypeAnnotation') || isPlaceholder(each));
}

/** Whether a type is a type parameter of which TypeScript knows nothing at this place. */
export function isUnbounded(file: File, type: Node): boolean {
  const declaration = is(type, 'GenericTypeAnnotation')
    ? file.scopes.bindingOf(type.id, 'type')?.declaration
    : undefined;
  if (
    !is(declaration, 'TypeParameter') ||
    is(declaration.parent, 'ObjectTypeMappedTypeProperty', 'InferTypeAnnotation')
  )
    return false;
  for (
    let at = closest(type, 'ConditionalTypeAnnotation');
    at;
    at = closest(at, 'ConditionalTypeAnnotation')
  ) {
    const isTested =
      is(at.checkType, 'GenericTypeAnnotation') && nameOf(at.checkType.id) === declaration.name;
    if (isTested && contains(at.trueType, type)) return false;
  }
  return !declaration.bound || isTopType(file, declaration.bound);
}

/** The type parameters of the class, interface or alias that a name refers to. */
export function typeParametersOf(file: File, name: Node): Node<'TypeParameter'>[] {
  const target = file.facts.resolve({ source: file.source, node: name });
  if (target?.kind !== 'declaration' || target.binding.kind === 'function') return [];
  const { declaration } = target.binding;
  return 'typeParameters' in declaration ? (declaration.typeParameters?.params ?? []) : [];
}
