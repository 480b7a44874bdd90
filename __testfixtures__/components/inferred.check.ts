import type {Link, Rendered} from './inferred';

export const text: Rendered<() => 'text'> = 'text';
// @ts-expect-error
export const other: Rendered<() => 'text'> = 'other';
// @ts-expect-error
export const link: Link = 'a';
