// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Job} from './flow-only-globals';

type Maybe<T> = T | null | undefined;
export type Checks = [
  Expect<Equal<Job['timer'], Maybe<ReturnType<typeof setTimeout>>>>,
];
// @ts-expect-error
export const timer: Job['timer'] = 'a';
