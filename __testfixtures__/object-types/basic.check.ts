import type {AnyObject, Nothing} from './basic';

export const nothing: Nothing = {};
export const anything: AnyObject = {id: 1};
// @ts-expect-error
export const something: Nothing = {id: 1};
// @ts-expect-error
export const number: AnyObject = 1;
