// @flow
export type Effect = () => void | (() => void);
export type Find = () => string | void;
export type Holes = Array<void>;
export type Task<T = void, Name: string | void = void> = Generator<T, void, void>;
export function nothing(): string | void {}
