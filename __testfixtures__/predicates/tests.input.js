// @flow
import {isText} from './basic';

const Kind = Object.freeze({LEAF: 'leaf'});
export type Tree = {kind: 'leaf', value: number} | {kind: 'branch', size: number};

export function isLeaf(tree: Tree): boolean %checks {
  return tree.kind === Kind.LEAF;
}
declare function isError(value: mixed): boolean %checks(value instanceof Error);
export function isError(value: mixed) {
  return value instanceof Error;
}
export function isList(value: string | Array<string>): boolean %checks {
  return Array.isArray(value);
}
export function isScalar(value: mixed): boolean %checks {
  return isText(value) || typeof value === 'number' || value === true || isError(value);
}
export function isObject(value: mixed): boolean %checks {
  return typeof value === 'object' && value !== null;
}
export function isLong(value: string | number): boolean %checks {
  return typeof value === 'string' && value.length > 9;
}
