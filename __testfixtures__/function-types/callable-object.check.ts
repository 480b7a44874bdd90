// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Dice, Scorer} from './callable-object';

export type Checks = [
  Expect<Equal<[Parameters<Dice>, Parameters<Scorer>], [[number, ...string[]], [number]]>>,
];
// @ts-expect-error
export const score = (scorer: Scorer) => scorer('a');
