// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type Track from './component-syntax';

export type Checks = [
  Expect<Equal<Parameters<typeof Track>, [{name: string; start?: number}]>>,
];
// @ts-expect-error
export const props: Parameters<typeof Track>[0] = {};
