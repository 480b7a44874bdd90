import type {Editable, Merged, Replaced, Timed} from './across-files';

export const code = (event: Timed): number => (event.type === 'key' ? event.code + event.at : event.x);
export const merged: Merged = {id: 1, title: 't', date: new Date()};
export const replaced: Replaced = {id: 1, extra: 1, title: 't'};
export const edit = (value: Editable): number => (value.id = 2);
// @ts-expect-error
export const early: Merged = {id: 'a', title: 't', date: new Date()};
// @ts-expect-error
export const own: Replaced = {id: true, extra: 1, title: 't'};
