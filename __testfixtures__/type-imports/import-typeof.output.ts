import type {issue as IssueFn} from '../opaque-types/opaque-type';
import type * as Shelf from '../casts/await-optional-chain';
import {type label as LabelFn, fare} from '../casts/nullish-parens';
export type Kit = {issue: typeof IssueFn, shelf: typeof Shelf, label: typeof LabelFn};
export const base: number = fare(null);
