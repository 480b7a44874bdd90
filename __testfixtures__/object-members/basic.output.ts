export type Dice = {
  (sides: number): number,
  [Symbol.iterator](): IterableIterator<number>,
};
