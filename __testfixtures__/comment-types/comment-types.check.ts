// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Purse} from './comment-types';

export type Checks = [
  Expect<Equal<Purse['owner'], string>>,
];
// @ts-expect-error
export const owner: Purse['owner'] = 1;
