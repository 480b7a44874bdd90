// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {PlainCrate} from './empty-type-args';

export type Checks = [
  Expect<Equal<PlainCrate['items'], string[]>>,
];
// @ts-expect-error
export const items: PlainCrate['items'] = [1];
