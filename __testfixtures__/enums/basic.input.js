// @flow
export enum Suit {Hearts, Spades}
