import type {Crate} from '../this-types/basic';
export const sizeOf = (crate: Crate<number>): string => crate.size;
