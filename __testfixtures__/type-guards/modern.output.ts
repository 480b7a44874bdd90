export const isText = (value: unknown): value is string => typeof value === 'string';
export type Item<T> = T extends ReadonlyArray<infer E> ? E | null | undefined : never;
export type Frozen<T> = {readonly [K in keyof T]?: T[K]};
export type Described<T> = {[K in keyof T]: string} & {title: string};
export type List = readonly string[];
export const sizes = [1, 2] as const;
