import {isText} from './basic';

type Guarded<F> = F extends (value: any) => value is infer T ? T : never;

const Kind = Object.freeze({LEAF: 'leaf'});
export type Tree = {kind: 'leaf', value: number} | {kind: 'branch', size: number};

export function isLeaf(tree: Tree): tree is Tree & {kind: 'leaf'} {
  return tree.kind === Kind.LEAF;
}
export function isError(value: unknown): value is Error;
export function isError(value: unknown) {
  return value instanceof Error;
}
export function isList(value: string | Array<string>): value is Extract<string | Array<string>, readonly unknown[]> {
  return Array.isArray(value);
}
export function isScalar(value: unknown): value is Guarded<typeof isText> | number | true | Error {
  return isText(value) || typeof value === 'number' || value === true || isError(value);
}
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
export function isLong(value: string | number): boolean {
  return typeof value === 'string' && value.length > 9;
}
