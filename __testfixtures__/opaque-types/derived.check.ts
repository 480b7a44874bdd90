import {root, type Root} from './derived';

export const own: Root = root();
// @ts-expect-error
export const forged: Root = Symbol('root');
