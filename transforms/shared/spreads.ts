// Later keys win in a Flow spread. In an intersection they would clash, so each part omits the keys that come after it.
import type { Node } from '../../core/ast';
import { shapeOf, type Shape } from '../../core/facts/types';
import type { File } from '../../core/file';
import { copyOf, generic, intersection, keyOf, unionOf, type Part } from '../../core/fragment';
import type { HelperNeed } from '../../core/needs';
import { readsSyntaxOf } from '../../core/settings';
import { builtin, keyUnion } from './names';
import { isAnyType } from './weak-types';

export interface Layer extends Shape {
  type: Part;
  isAny?: boolean;
}

/** `Omit` merges the members of a union, and beside an indexer loses every named key. This does neither. */
export function distributiveOmit(file: File, object: Part, keys: Part): Part {
  const body = readsSyntaxOf(file.settings, '`as` in mapped types')
    ? '{[P in keyof T as Exclude<P, K>]: T[P]}'
    : 'T extends unknown ? Omit<T, K> : never';
  const helper: HelperNeed = {
    helper: 'DistributiveOmit',
    declare: (name) => `type ${name}<T, K extends PropertyKey> = ${body}`,
  };
  return generic(file.needs(helper), object, keys);
}

export function layerOf(file: File, type: Node): Layer {
  return { type, isAny: isAnyType(file, type), ...shapeOf(file.facts, { source: file.source, node: type }) };
}

/** `Omit`, in the form that suits the type. */
export function omit(file: File, at: Node, { type, isUnion, isOpen }: Layer, keys: Part): Part {
  return isUnion || isOpen ? distributiveOmit(file, type, keys) : builtin(file, at, 'Omit', type, keys);
}

/** `layer` without the keys that are written out after it, and those that `later` spreads have or may have. */
export function overriddenBy(
  file: File,
  at: Node,
  layer: Layer,
  written: string[],
  later: readonly Layer[] = [],
): Part {
  const { keys } = layer;
  // What `any` is spread into is `any` in Flow. `Omit` would make it an object that lacks every required key.
  if (keys?.size === 0 || layer.isAny) return layer.type;
  const named = new Set(written.filter((key) => keys?.has(key) ?? true));
  const unnamed: Part[] = [];
  for (const other of later) {
    if (keys && other.keys) for (const key of other.keys) if (keys.has(key)) named.add(key);
    if (!(keys && other.keys) && other.keys?.size !== 0) unnamed.push(keyOf(copyOf(other.type)));
  }
  const omitted = named.size > 0 ? [keyUnion(file, [...named].sort()), ...unnamed] : unnamed;
  return omitted.length > 0 ? omit(file, at, layer, unionOf(omitted)) : layer.type;
}

/** `object` with `keys` made optional, which is how default props are typed. */
export function withOptionalKeys(file: File, at: Node, object: Node, keys: Part): Part {
  return intersection(
    omit(file, at, layerOf(file, object), keys),
    builtin(file, at, 'Partial', copyOf(object)),
  );
}
