type Overlaid<A, B> = {[K in keyof A]: A[K] | Required<B>[K & keyof B]};
type DistributiveOmit<T, K extends PropertyKey> = {[P in keyof T as Exclude<P, K>]: T[P]};
type ValueOfEach<T> = T extends unknown ? T[keyof T] : never;

type Base = {color: string, size: number};
type Over = {color?: null};
export type Merged = Overlaid<Base, Over> & Omit<Over, 'color'>;
export type Patched = Base & Partial<Base>;
export type Written = Omit<Base, 'size'> & {size?: 'auto'};
export type Default = Omit<Over, 'color'> & {color: number | Required<Over>['color']};
export type Stamped<T> = DistributiveOmit<T, 'id'> & {id: string};
export const stamp = <T extends object>(value: T): Stamped<T> => ({...value, id: 'a'});
export type Either = ValueOfEach<{a: 1, b: 2} | {a: 3, c: 4}>;
