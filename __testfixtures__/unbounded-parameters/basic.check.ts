import type {Handler, Result, Size} from './basic';

export const size: Size<{size: number}> = 1;
// @ts-expect-error
export const word: Size<{size: number}> = 'a';
export const result: Result<() => string> = 'a';
export const onKey: Handler<[string]> = (key: string) => {};
// @ts-expect-error
onKey(1);
