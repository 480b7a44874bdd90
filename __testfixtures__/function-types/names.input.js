// @flow
export type Pair = (Date, Date, date: string) => void;
export type Reserved = (default: string, a: 1, a: 2) => void;
export type Lone =
  | () => void;
export type Grouped = ((string | number), (() => void)) => void;
export type Curried = string => ?number => boolean;
export type Methods = {run<T>(T): T, 'a(b'(number): void, (string): void};
export type Bound = (this: Date, number) => void;
export const make = (): ({|run: () => void|}) => ({run() {}});
export const maybe = (): null | (Date) => null;
export const pair = (): ([+id: number]) => [1];
