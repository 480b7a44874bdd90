import {id, user, type Id, type UserId} from './bound';

export const wider: Id = user('a');
// @ts-expect-error
export const narrower: UserId = id('a');
