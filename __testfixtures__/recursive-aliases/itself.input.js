// @flow
export type Nested<T> = T | Nested<T> | Array<Nested<T>>;
