import type {Range, Row} from './basic';

export const range: Range = [1];
export const row: Row = [1, 'more'];
// @ts-expect-error
range[0] = 2;
// @ts-expect-error
export const empty: Row = [];
