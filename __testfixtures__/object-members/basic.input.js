// @flow
export type Dice = {
  [[call]](sides: number): number,
  @@iterator(): Iterator<number>,
  __proto__: null,
};
