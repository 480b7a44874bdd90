export type Marks = ReadonlyArray<number> & {readonly __Marks: unique symbol};
export type Sorted = Marks & {readonly __Sorted: unique symbol};
export const none: Sorted = [] as ReadonlyArray<number> as Sorted;
export type Stream = Iterable<number> & {readonly __Stream: unique symbol};
export const dry: Stream = [] as Iterable<number> as Stream;

const ROOT: Root = Symbol('root') as Root;
export type Root = symbol & {readonly __Root: unique symbol};
export const root = (): Root => ROOT;
