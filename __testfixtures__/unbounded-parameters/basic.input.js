// @flow
export type Size<T> = T['size'];
export type Handler<Args> = (...args: Args) => void;
export type Result<F> = ReturnType<F>;
export type Field<T: {size: number}, K: keyof T> = T[K];
export type Log = (...lines: Iterable<string>) => void;
