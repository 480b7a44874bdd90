// The one props object that stands for a component's parameters.
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, intersection, join, union, type Part } from '../../core/fragment';
import { is, nameOf } from '../../core/nodes';
import { span, type Span } from '../../core/text';
import { braces } from './names';
import { admitsUndefined } from './parameters';
import { reactType } from './react';
import { layerOf, overriddenBy } from './spreads';

interface Prop {
  key: Node;
  type: Node | undefined;
  isOptional: boolean;
}

/** Braces round a list, one item a line if the original had that. `endings` follow the items there. */
export function listIn(file: File, original: Span, items: Part[], endings: Part[]): Part {
  if (!file.source.isMultiline(original)) return braces(file, join(items, ', '));
  const indent = file.source.indentAt(original.range[0]);
  const lines = items.map(
    (item, index) => code`\n${indent}${file.style.indent}${item}${endings[index] ?? ''}`,
  );
  return code`{${join(lines)}\n${indent}}`;
}

/** A comma, and the comment that followed the prop on its line. */
function endingOf({ source }: File, { key }: Prop): Part {
  const end = (source.tokenAfter(key.parent.range[1], ',') ?? key.parent).range[1];
  const start = source.skipBlanks(end);
  const [comment] = source.commentsIn(span(start, start + 1));
  return comment?.type === 'Line' ? code`, ${comment}` : ',';
}

/** Were keys omitted from one, the rest of the props would no longer have the types of its bound. */
const isTypeParameter = ({ scopes }: File, type: Node): boolean =>
  is(type, 'GenericTypeAnnotation') && is(scopes.bindingOf(type.id, 'type')?.declaration, 'TypeParameter');

export function propsType(file: File, at: Node, layout: Span, props: Prop[], rest: Node | undefined): Part {
  const members = props.map(({ key, type, isOptional }) => {
    const mayBeUndefined =
      isOptional && file.settings.exactOptionalPropertyTypes && type && !admitsUndefined(type);
    return code`${key}${isOptional ? '?' : ''}: ${mayBeUndefined ? union(type, 'undefined') : (type ?? 'any')}`;
  });
  const keys = props.flatMap(({ key }) => nameOf(key) ?? []);
  const others = rest
    ? [isTypeParameter(file, rest) ? rest : overriddenBy(file, at, layerOf(file, rest), keys)]
    : [];
  return intersection(
    ...others,
    ...(members.length > 0
      ? [
          listIn(
            file,
            layout,
            members,
            props.map((prop) => endingOf(file, prop)),
          ),
        ]
      : rest
        ? []
        : ['object']),
  );
}

export function propsOfComponentType(file: File, node: Node<'ComponentTypeAnnotation'>): Part {
  const props = node.params.flatMap(({ name, typeAnnotation, optional }) =>
    name ? [{ key: name, type: typeAnnotation, isOptional: optional }] : [],
  );
  const rest = node.rest?.typeAnnotation;
  // `component(...empty)` is any component at all.
  const isAny = props.length === 0 && is(rest, 'EmptyTypeAnnotation', 'NeverTypeAnnotation');
  return isAny ? 'any' : propsType(file, node, node, props, rest);
}

/** What follows `function` in the declaration of a component of this type. */
export function componentSignature(file: File, node: Node<'ComponentTypeAnnotation'>): Part {
  const props = propsOfComponentType(file, node);
  return code`${node.typeParameters ?? ''}(props: ${props}): ${reactType(file, node, 'ReactNode')}`;
}
