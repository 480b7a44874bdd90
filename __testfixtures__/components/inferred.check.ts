import type {Equal, Expect} from '../expect';
import type {Link, Rendered} from './inferred';

export type Checks = [
  Expect<Equal<Rendered<() => 'text'>, 'text'>>,
  Expect<Equal<Link['props']['href'], string | undefined>>,
];
// @ts-expect-error
export const other: Rendered<() => 'text'> = 'other';
