// @flow
import {fail} from '../keyword-types/basic.js';

export {fail};
export const later = (): Promise<mixed> => import('../maybe-types/basic.js');
