import round from './reassigned';

export const whole: number = round(1.5);
// @ts-expect-error
round('1.5');
