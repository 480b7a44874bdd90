export enum Suit {Hearts = 'Hearts', Spades = 'Spades'}
export declare namespace Suit {
  function cast(value?: string | null): Suit | undefined;
  function isValid(value?: string | null): value is Suit;
  function members(): IterableIterator<Suit>;
  function getName(value: Suit): string;
}
Object.setPrototypeOf(Suit, {
  cast: (value: Suit) => Suit.isValid(value) ? value : undefined,
  isValid: (value: Suit) => Array.from(Suit.members()).includes(value),
  members: () => [Suit.Hearts, Suit.Spades].values(),
  getName: (value: Suit) => ['Hearts', 'Spades'][Array.from(Suit.members()).indexOf(value)]
});
