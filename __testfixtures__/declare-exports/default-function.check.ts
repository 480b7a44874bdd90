import Scale from './default-class';
import weigh from './default-function';

export const weights: number[] = [weigh('g'), new Scale().reset().tare];
// @ts-expect-error
weigh('lb');
