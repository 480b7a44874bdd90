import {width} from './declarations';

export const size: number = width();
// @ts-expect-error
export const label: string = width();
