// @flow
import typeof {issue as IssueFn} from '../opaque-types/opaque-type';
import typeof * as Shelf from '../casts/await-optional-chain';
import {typeof label as LabelFn, fare} from '../casts/nullish-parens';
export type Kit = {issue: IssueFn, shelf: Shelf, label: LabelFn};
export const base: number = fare(null);
