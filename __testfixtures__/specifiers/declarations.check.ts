import type {width} from './declarations';

export const size: ReturnType<typeof width> = 1;
// @ts-expect-error
export const label: ReturnType<typeof width> = 'wide';
