import {greet, pour, seat} from './basic';

greet();
pour();
seat(undefined, 'Ada');
// @ts-expect-error
seat(1);
// @ts-expect-error
greet(1);
