export type Marks = ReadonlyArray<number> & {readonly __Marks: unique symbol};
export type Sorted = Marks & {readonly __Sorted: unique symbol};
export const none: Sorted = [] as ReadonlyArray<number> as Sorted;

const ROOT: Root = Symbol('root') as Root;
export type Root = symbol & {readonly __Root: unique symbol};
export const root = (): Root => ROOT;
