import type {default as Size, Level} from '../enums/kinds';
import type * as Basic from '../predicates/basic';
import type First from '../declare-functions/apart';
import {type issue as Issue, type Ticket, issue} from '../opaque-types/basic';
import type {pad as padValue} from '../declare-functions/basic';
type pad = typeof padValue;

export type * from '../object-types/basic';
export type {pad};
export type Kit = {size: Size, level: Level, basic: typeof Basic, first: typeof First, issues: (typeof Issue)[], ticket: Ticket};
export const results = (): unknown => issue(1);
