import {Kiln} from './running';

export const made: [number, string] = [Kiln.count, new Kiln().fire(2)];
// @ts-expect-error
new Kiln().fire('2');
