export type Exact = {id: number};
export type Open = {id: number};
export type Nothing = Record<string, never>;
export type AnyObject = object;
