// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Gauge} from './void-vs-undefined';

export type Checks = [
  Expect<Equal<Gauge, {reading: number | undefined; reset: () => void}>>,
];
// @ts-expect-error
export const reading: Gauge['reading'] = null;
