import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { is } from '../../core/nodes';

/** Flow's other spellings of `any`: the two weak types, and the suppression types with their variants. */
export const WEAK_TYPE = /^(Object|Function|\$Flow(FixMe|Issue|TODO|Todo|ExpectedError|Ignore)\w*)$/;

/** Whether a type takes every value: `any` or `mixed` under one of their names. */
export function isTopType(file: File, type: Node): boolean {
  if (is(type, 'GenericTypeAnnotation')) return WEAK_TYPE.test(file.globalName(type.id) ?? '');
  return is(
    type,
    'AnyTypeAnnotation',
    'MixedTypeAnnotation',
    'UnknownTypeAnnotation',
    'ExistsTypeAnnotation',
  );
}
