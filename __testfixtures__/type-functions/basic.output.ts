type Unwrap = <V>(callback: () => V) => V;
export type Results<T> = {[K in keyof T]: T[K] extends (() => infer V) ? V : never};
export type Count = number;
