import {price} from './long';

export const tea: number = price('tea');
// @ts-expect-error
price(1);
