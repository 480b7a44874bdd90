// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Orchard} from './comments-blank-lines';

export type Checks = [
  Expect<Equal<Orchard['acres'], number>>,
];
// @ts-expect-error
export const acres: Orchard['acres'] = 'a';
