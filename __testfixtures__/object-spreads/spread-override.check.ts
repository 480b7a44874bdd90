// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type {Reset, Saved} from './spread-override';

export type Checks = [
  Expect<Equal<[Saved['serial'], Reset['serial']], [number, string]>>,
];
// @ts-expect-error
export const serial: Saved['serial'] = 'a';
