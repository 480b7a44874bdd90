// Today's Flow refuses a declared class beside a function of its name.
import {Stack} from './function';

export const stacks: Stack[] = [Stack(1), new Stack(2)];
// @ts-expect-error
new Stack('2');
