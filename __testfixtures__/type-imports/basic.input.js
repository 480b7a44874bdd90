// @flow
import {type Door} from '../maybe-types/basic';
import typeof {fail as Fail} from '../keyword-types/basic';

export type Guard = {door: Door, onError: Fail};
