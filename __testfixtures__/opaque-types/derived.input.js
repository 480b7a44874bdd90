// @flow
export opaque type Marks: $ReadOnlyArray<number> = $ReadOnlyArray<number>;
export opaque type Sorted: Marks = Marks;
export const none: Sorted = [];

const ROOT: Root = Symbol('root');
export opaque type Root = typeof ROOT;
export const root = (): Root => ROOT;
