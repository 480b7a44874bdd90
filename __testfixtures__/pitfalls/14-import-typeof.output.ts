import type {issue as IssueFn} from './09-opaque-type';
import type * as Shelf from './05-await-optional-chain';
import {type label as LabelFn, fare} from './04-nullish-parens';
export type Kit = {issue: typeof IssueFn, shelf: typeof Shelf, label: typeof LabelFn};
export const base: number = fare(null);
