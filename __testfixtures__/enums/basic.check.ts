import {Suit} from './basic';

export const cast: Suit = Suit.cast('Hearts') ?? Suit.Spades;
export const name: string = Suit.getName(Suit.Spades);
export const all: Array<Suit> = Array.from(Suit.members());
// @ts-expect-error
export const raw: Suit = 'Hearts';
// @ts-expect-error
export const sure: Suit = Suit.cast('Hearts');
