// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Levels, Valve} from './variance';

export type Checks = [
  Expect<Equal<[Valve, Levels], [{readonly open: boolean; target: number}, {readonly [tank: string]: number}]>>,
];
// @ts-expect-error
export const close = (valve: Valve) => (valve.open = false);
