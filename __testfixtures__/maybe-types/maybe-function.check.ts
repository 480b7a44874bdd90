// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Kettle} from './maybe-function';

type Maybe<T> = T | null | undefined;
export type Checks = [
  Expect<Equal<Kettle['retry'], Maybe<(attempt: number) => boolean>>>,
  Expect<Equal<Kettle['peek'], () => Maybe<number>>>,
  Expect<Equal<Kettle['hooks'], Maybe<() => void>[]>>,
];
// @ts-expect-error
export const peek: Kettle['peek'] = null;
