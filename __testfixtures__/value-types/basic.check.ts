import {radius} from './basic';

// @ts-expect-error
radius('a', 'b');
export const result = (circle: Parameters<typeof radius>[0]): number => circle.radius;
