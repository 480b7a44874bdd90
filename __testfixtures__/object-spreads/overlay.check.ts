import type {Default, Either, Merged, Patched, Stamped, Written} from './overlay';

type Input = {kind: 'key', code: number} | {kind: 'tap', x: number};
export const color = (merged: Merged): string | null => merged.color;
export const cleared: Merged = {color: null, size: 1};
// @ts-expect-error
export const missing: Merged = {size: 1};
export const patched = (value: Patched): string => value.color;
// @ts-expect-error
export const none: Patched = {size: 1};
export const size = (value: Written): 'auto' | void => value.size;
export const unsized: Written = {color: 'red'};
export const fallback = (value: Default): number | null => value.color;
export const place = (input: Stamped<Input>): number => (input.kind === 'key' ? input.code : input.x);
// @ts-expect-error
export const noCode: Stamped<Input> = {kind: 'key', id: 'a'};
export const name = (open: Stamped<{name: string, [key: string]: string}>): string => open.name;
// @ts-expect-error
export const noName: Stamped<{name: string, [key: string]: string}> = {id: 'a'};
export const four: Either = 4;
