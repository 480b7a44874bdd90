import type {Data, Maker, Mirror, Pixels, Value} from './current';

export const values: Array<Value> = ['a', 1];
export const maker: Maker = TypeError;
export const texts: [Data, Pixels] = ['data-id', '2px'];
export const mirror: Mirror = {name: 'name', size: 'size'};
// @ts-expect-error
export const flag: Value = true;
// @ts-expect-error
export const instance: Maker = new Error();
// @ts-expect-error
export const aria: Data = 'aria-id';
// @ts-expect-error
export const three: Pixels = '3px';
