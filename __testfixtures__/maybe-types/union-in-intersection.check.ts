// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {MaybeWeights, Parcel, Sizes, Weights} from './union-in-intersection';

type Maybe<T> = T | null | undefined;
export type Checks = [
  Expect<Equal<[Sizes, Weights, MaybeWeights], [('s' | 'm')[], Maybe<number>[], Maybe<number[]>]>>,
];
export const parcel: Parcel = {vessel: 'v', due: 1};
// @ts-expect-error
export const unpaid: Parcel = {flight: 'f'};
