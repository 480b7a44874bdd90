// @flow
export const isText = (value: mixed): value is string => typeof value === 'string';
export type Item<T> = T extends $ReadOnlyArray<infer E> ? ?E : empty;
export type Frozen<T> = {+[K in keyof T]?: T[K]};
export type Described<T> = {[K in keyof T]: string, title: string};
export type List = readonly string[];
export const sizes = [1, 2] as const;
