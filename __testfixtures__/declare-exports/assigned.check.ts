import type {Options} from './assigned';
import format from './assigned';

const options: Options = {strict: true};
export const text: string = format(options);
// @ts-expect-error
format({strict: 'yes'});
