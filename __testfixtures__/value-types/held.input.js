// @flow
import {Suit} from '../enums/basic';

const Kind = Suit;
export const nameOf = (kind: Kind): string => Kind.getName(kind);
