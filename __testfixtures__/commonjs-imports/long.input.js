// @flow
import {
  price,
} from './prices';

export {price};
