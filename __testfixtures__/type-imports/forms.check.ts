import type {Kit, pad} from './forms';

export const padded = (fn: pad): number => fn(1);
export const first = (kit: Kit): number => kit.first([1]);
// @ts-expect-error
export const wrong: Kit['basic'] = {};
