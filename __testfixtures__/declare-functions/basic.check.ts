import {pad} from './basic';

export const both: [string, number] = [pad('a'), pad(1)];
// @ts-expect-error
export const wrong: number = pad('a');
