import {
  price,
// @ts-ignore TS2497 before TypeScript 7, which allows named imports from any `export =`
} from './prices';

export {price};
