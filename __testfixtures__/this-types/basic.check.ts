import {Crate} from './basic';

export const small: Crate<number> = new Crate<number>('s');
// @ts-expect-error
export const huge: Crate<number> = new Crate<number>('xl');
