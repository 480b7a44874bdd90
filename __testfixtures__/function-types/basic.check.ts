import type {Format, Source} from './basic';

export const format: Format = (value: number) => value.toFixed();
export const sources: Array<Source> = ['a', () => 'b'];
// @ts-expect-error
export const wrong: Format = (value: string) => value;
