import type {City} from './basic';

export const cities: Array<City> = ['Oslo', undefined];
// @ts-expect-error
export const wrong: City = 1;
