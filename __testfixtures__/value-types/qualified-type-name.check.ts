// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Height} from './qualified-type-name';

export type Checks = [
  Expect<Equal<Height, number>>,
];
// @ts-expect-error
export const height: Height = 'a';
