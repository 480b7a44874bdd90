// @flow
import type Size, {Level} from '../enums/kinds';
import typeof * as Basic from '../predicates/basic';
import typeof First from '../declare-functions/apart';
import {typeof issue as Issue, type Ticket, issue} from '../opaque-types/basic';
import {typeof pad} from '../declare-functions/basic';

export type * from '../object-types/basic';
export type {pad};
export type Kit = {size: Size, level: Level, basic: Basic, first: First, issues: Issue[], ticket: Ticket};
export const results = (): mixed => issue(1);
