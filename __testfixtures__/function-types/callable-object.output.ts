export type Dice = {
  (): number,
  (arg1: number, ...args: Array<string>): number,
  sides: number,
};
export type Scorer = (arg: number) => string;
