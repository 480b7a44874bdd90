class Crate {
  label: string = 'apples';
  weight: number = 3;
}
class SmallCrate extends Crate {
  declare label: string;
  declare weight: number;
}
export const results = (): unknown => ({...new SmallCrate()});
