// @flow
export type Exact = {|id: number|};
export type Open = {id: number, ...};
export type Nothing = {||};
export type AnyObject = {...};
