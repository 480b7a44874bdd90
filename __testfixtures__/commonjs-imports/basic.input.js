// @flow
import {price} from './prices';

export const total: number = price('tea') * 2;
