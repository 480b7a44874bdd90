// @flow
class Crate {
  label: string = 'apples';
  weight: number = 3;
}
class SmallCrate extends Crate {
  label: string;
  weight: number;
}
export const results = (): mixed => ({...new SmallCrate()});
