// @flow
type Unwrap = <V>(() => V) => V;
export type Results<T> = $ObjMap<T, Unwrap>;
export type Count = $Call<() => number>;
