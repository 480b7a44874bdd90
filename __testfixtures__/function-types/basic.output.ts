export type Listener = (error: Error, arg2?: string | null, ...args: Array<number>) => void;
export type Format = (arg: number) => string;
export type Source = string | (() => string);
