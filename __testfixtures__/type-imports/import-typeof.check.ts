// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Ticket} from '../opaque-types/opaque-type';
import type {Kit} from './import-typeof';

export type Checks = [
  Expect<Equal<[ReturnType<Kit['issue']>, ReturnType<Kit['label']>, keyof Kit['shelf']], [Ticket, string, 'shelfSize']>>,
];
// @ts-expect-error
export const label: Kit['label'] = 1;
