export type Effect = () => void | (() => void);
export type Find = () => string | undefined;
export type Holes = Array<undefined>;
export type Task<T = void, Name extends string | undefined = undefined> = Generator<T, void, void>;
export function nothing(): string | void {}
