// @flow
type Base = {color: string, size: number};
type Over = {color?: null};
export type Merged = {...Base, ...Over};
export type Patched = {...Base, ...Partial<Base>};
export type Written = {...Base, size?: 'auto'};
export type Default = {color: number, ...Over};
export type Stamped<T> = {...T, id: string};
export const stamp = <T: {...}>(value: T): Stamped<T> => ({...value, id: 'a'});
export type Either = Values<{a: 1, b: 2} | {a: 3, c: 4}>;
