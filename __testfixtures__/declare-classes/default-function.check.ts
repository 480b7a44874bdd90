// Today's Flow refuses a declared class beside a function of its name.
import Queue from './default-function';

export const first: number = Queue(1).first;
// @ts-expect-error
export const wrong: string = Queue(1).first;
