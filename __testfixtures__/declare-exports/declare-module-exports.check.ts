// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Loom} from './declare-module-exports';

export type Checks = [
  Expect<Equal<(typeof Loom)['threads'], number>>,
];
// @ts-expect-error
export const threads: (typeof Loom)['threads'] = 'a';
