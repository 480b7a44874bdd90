import {fail} from '../keyword-types/basic';

export {fail};
export const later = (): Promise<unknown> => import('../maybe-types/basic');
