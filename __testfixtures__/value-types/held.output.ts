import {Suit} from '../enums/basic';

const Kind = Suit;
export const nameOf = (kind: Parameters<typeof Kind.getName>[0]): string => Kind.getName(kind);
