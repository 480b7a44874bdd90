import type {Hours, Notes} from './basic';

export const hours: Hours = {sun: 4};
export const notes: Notes = {any: 'text'};
// @ts-expect-error
export const monday: Hours = {mon: 4};
// @ts-expect-error
notes.any = 'other';
