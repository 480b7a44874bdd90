import type {Field, Shape} from './shapes';

export const list: Shape = {kind: 'list', item: {kind: 'maybe', inner: {kind: 'text'}}};
// @ts-expect-error
export const five: Shape = 5;
export const field: Field<number> = {id: 1, value: {id: 2, value: null}};
// @ts-expect-error
export const named: Field<number> = {id: 1, value: {id: 'b', value: null}};
