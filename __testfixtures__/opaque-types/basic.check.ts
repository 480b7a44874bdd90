import type {Ticket} from './basic';
import type {Coupon, Id} from './kinds';
import {issue} from './basic';

declare const ticket: Ticket;
declare const id: Id<string>;
export const text: string = ticket;
export const same: Id<string> = id;
export const make: (row: any) => Ticket = issue;
// @ts-expect-error
export const forged: Ticket = 'row-1';
// @ts-expect-error
export const coupon: Coupon = ticket;
// @ts-expect-error
export const other: Id<number> = id;
