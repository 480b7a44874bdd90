import {double, half} from './members';

export const two: number = double(half(2));
// @ts-expect-error
double('2');
// @ts-expect-error
half('2');
