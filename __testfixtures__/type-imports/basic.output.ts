import type {Door} from '../maybe-types/basic';
import type {fail as Fail} from '../keyword-types/basic';

export type Guard = {door: Door, onError: typeof Fail};
