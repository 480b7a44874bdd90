// @ts-ignore TS2497 before TypeScript 7, which allows named imports from any `export =`
import {price} from './prices';

export const total: number = price('tea') * 2;
