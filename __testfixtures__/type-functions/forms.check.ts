// Today's Flow no longer has these types.
import type {Equal, Expect} from '../expect';
import type {Count, Results} from './basic';
import type {Counted, Flags, Keyed, Lists, Optional, Settled, Sized, Wrapped} from './forms';

export type Checks = [
  Expect<Equal<Results<{id: () => number}>, {id: number}>>,
  Expect<Equal<Count, number>>,
  Expect<Equal<Lists, {id: number[]; name: string[]}>>,
  Expect<Equal<Keyed, {a: ['a', 1]; b: ['b', 2]}>>,
  Expect<Equal<Flags, {id: boolean; name: boolean}>>,
  Expect<Equal<Settled, [1, 'a']>>,
  Expect<Equal<Wrapped, {value: string}>>,
  Expect<Equal<Counted, number>>,
  Expect<Equal<Sized, 3>>,
  Expect<Equal<Optional, {a: 1 | null | undefined}>>,
];
// @ts-expect-error
export const wrong: Lists = {id: ['a'], name: []};
