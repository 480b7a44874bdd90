import type {Door} from './basic';

export const door: Door = {code: undefined, onOpen: null, peek: () => null, keys: [null, 'a']};
// @ts-expect-error
export const peek: Door['peek'] = null;
// @ts-expect-error
export const keys: Door['keys'] = null;
