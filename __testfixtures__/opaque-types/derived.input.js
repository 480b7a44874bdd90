// @flow
export opaque type Marks: $ReadOnlyArray<number> = $ReadOnlyArray<number>;
export opaque type Sorted: Marks = Marks;
export const none: Sorted = [];
export opaque type Stream: Iterable<number> = Iterable<number>;
export const dry: Stream = [];

const ROOT: Root = Symbol('root');
export opaque type Root = typeof ROOT;
export const root = (): Root => ROOT;
