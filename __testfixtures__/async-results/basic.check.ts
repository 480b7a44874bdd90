import type {Equal, Expect} from '../expect';
import {count, ping} from './basic';

export type Checks = [
  Expect<Equal<ReturnType<typeof ping>, Promise<unknown>>>,
  Expect<Equal<ReturnType<typeof count>, Promise<number>>>,
];
// @ts-expect-error
export const now: number = count();
