// @flow
type Getters = {id: () => number, name: () => string};
type MapWith<O, F> = $ObjMap<O, F>;
function wrap<T>(value: T): {value: T} {
  return {value};
}
const count = (text: string): number => text.length;

export type Lists = $ObjMap<Getters, <V>(() => V) => Array<V>>;
export type Keyed = $ObjMapi<{a: 1, b: 2}, <K, V>(K, V) => [K, V]>;
export type Flags = $ObjMapConst<Getters, boolean>;
export type Settled = $TupleMap<[Promise<1>, Promise<'a'>], <T>(Promise<T>) => T>;
export type Wrapped = $Call<typeof wrap, string>;
export type Counted = $Call<typeof count, string>;
export type Sized = $Call<<T: {size: number}>(Array<T>) => T['size'], Array<{size: 3}>>;
export type Optional = MapWith<{a: 1}, <V>(V) => ?V>;
