import type { Node } from '../../core/ast';
import { withoutAliases } from '../../core/facts/types';
import type { File } from '../../core/file';
import { is } from '../../core/nodes';

/** Flow's other spellings of `any`: the two weak types, and the suppression types with their variants. */
const WEAK_TYPE = /^(Object|Function|\$Flow(FixMe|Issue|TODO|Todo|ExpectedError|Ignore)\w*)$/;

export const isWeakName = ({ settings }: File, name = ''): boolean =>
  WEAK_TYPE.test(name) || settings.suppressTypes?.includes(name) === true;

/** Whether a type is `any`, under one of its names or aliases, or has one spread into it. */
export function isAnyType(file: File, type: Node): boolean {
  const { source, node } = withoutAliases(file.facts, { source: file.source, node: type });
  if (is(node, 'ObjectTypeAnnotation'))
    return node.properties.some(
      (each) => is(each, 'ObjectTypeSpreadProperty') && is(each.argument, 'AnyTypeAnnotation'),
    );
  if (is(node, 'GenericTypeAnnotation'))
    return isWeakName(file, file.facts.globalName({ source, node: node.id }));
  return is(node, 'AnyTypeAnnotation', 'ExistsTypeAnnotation');
}

/** Whether a type takes every value: `any` or `mixed` under one of their names. */
export function isTopType(file: File, type: Node): boolean {
  if (is(type, 'GenericTypeAnnotation')) return isWeakName(file, file.globalName(type.id));
  return is(
    type,
    'AnyTypeAnnotation',
    'MixedTypeAnnotation',
    'UnknownTypeAnnotation',
    'ExistsTypeAnnotation',
  );
}
