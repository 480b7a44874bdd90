export type Nested<T> = T | Array<Nested<T>>;
