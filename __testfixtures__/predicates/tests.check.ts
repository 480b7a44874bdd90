// Today's Flow no longer has `%checks`.
import {isPresent, isText} from './basic';
import type {Tree} from './tests';
import {isError, isLeaf, isList, isLong, isObject, isScalar} from './tests';

export const text = (value: unknown): string => (isText(value) ? value : '');
export const present = (value: number | null): number => (isPresent(value) ? value : 0);
export const size = (tree: Tree): number => (isLeaf(tree) ? tree.value : tree.size);
export const message = (value: unknown): string => (isError(value) ? value.message : '');
export const first = (value: string | string[]): string => (isList(value) ? value.join() : value);
export const scalar = (value: unknown): string | number | true | Error => (isScalar(value) ? value : 0);
export const object = (value: unknown): object => (isObject(value) ? value : {});
// @ts-expect-error
export const number = (value: unknown): number => (isText(value) ? value : 0);
// @ts-expect-error
export const onlyText = (value: unknown): string => (isScalar(value) ? value : '');
// A short string fails the test too, so what is left is not only a number.
// @ts-expect-error
export const rest = (value: string | number): number => (isLong(value) ? 0 : value);
