// @flow
export type Twice = ?string | ?number;
export type HasNull = ?(string | null);
export type HasVoid = ?string | void;
export type Nested = ??string;
export type Anything = ?mixed;
export type MaybeList = ?string[];
export type Grouped = (?string) & ('a' | 'b');
export type Commented = ? /* why */ string;
