export type Pair = (arg1: Date, arg2: Date, date: string) => void;
export type Reserved = (default_: string, a: 1, a_: 2) => void;
export type Lone =
  | (() => void);
export type Grouped = (arg1: (string | number), callback: (() => void)) => void;
export type Curried = (arg: string) => (arg?: number | null) => boolean;
export type Methods = {run<T>(arg: T): T, 'a(b'(arg: number): void, (arg: string): void};
export type Bound = (this: Date, arg: number) => void;
export const make = (): {run: () => void} => ({run() {}});
export const maybe = (): null | (| Date) => null;
export const pair = (): (| readonly [id: number]) => [1];
