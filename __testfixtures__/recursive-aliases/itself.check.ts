// Today's Flow lets any value pass for a union that holds itself.
import type {Nested} from './itself';

export const deep: Nested<number> = [1, [2]];
// @ts-expect-error
export const wrong: Nested<number> = [['2']];
