import type {Dated, Saved} from './basic';

export const saved: Saved = {id: 7, title: 'Moss'};
export const dated: Dated = {id: 'a', title: 'Moss', date: new Date()};
// @ts-expect-error
export const old: Saved = {id: 'a', title: 'Moss'};
// @ts-expect-error
export const untitled: Saved = {id: 7};
