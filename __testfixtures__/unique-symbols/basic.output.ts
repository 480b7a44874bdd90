export const WEIGHT: unique symbol = Symbol('weight');
export const LABEL: unique symbol = Symbol.for('label');

export class Parcel {
  [WEIGHT]: number = 1;
  [LABEL]: string = 'fragile';
}
