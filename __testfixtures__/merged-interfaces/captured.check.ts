import type {Pair} from './captured';

declare const pair: Pair<number, string>;
export const parts: [number, string, [boolean, number]] = [pair.first(), pair.second(), pair.fold(true)];
// @ts-expect-error
export const swapped: number = pair.second();
