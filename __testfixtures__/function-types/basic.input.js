// @flow
export type Listener = (Error, ?string, ...Array<number>) => void;
export type Format = number => string;
export type Source = string | () => string;
