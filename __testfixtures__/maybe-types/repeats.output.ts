export type Twice = string | number | null | undefined;
export type HasNull = string | null | undefined;
export type HasVoid = string | null | undefined;
export type Nested = string | null | undefined;
export type Anything = unknown;
export type MaybeList = string[] | null | undefined;
export type Grouped = (string | null | undefined) & ('a' | 'b');
export type Commented = /* why */ string | null | undefined;
