// Today's Flow no longer has much of this syntax.
import type {Ticket} from './opaque-type';

// @ts-expect-error
export const ticket: Ticket = 'row-1';
