type Getters = {id: () => number, name: () => string};
type MapWith<O, F> = {[K in keyof O]: F extends ((...args: any) => infer R) ? R : never};
function wrap<T>(value: T): {value: T} {
  return {value};
}
const count = (text: string): number => text.length;

export type Lists = {[K in keyof Getters]: Getters[K] extends (() => infer V) ? Array<V> : never};
export type Keyed = {[K2 in keyof {a: 1, b: 2}]: [K2, {a: 1, b: 2}[K2]]};
export type Flags = {[K in keyof Getters]: boolean};
export type Settled = [Promise<1>, Promise<'a'>] extends infer Tuple ? {[K in keyof Tuple]: Tuple[K] extends Promise<infer T> ? T : never} : never;
export type Wrapped = {value: string};
export type Counted = ReturnType<typeof count>;
export type Sized = Array<{size: 3}> extends Array<infer T extends {size: number}> ? T['size'] : never;
export type Optional = {[K in keyof {a: 1}]: {a: 1}[K] | null | undefined};
