// @flow
export const WEIGHT: symbol = Symbol('weight');
export const LABEL: symbol = Symbol.for('label');

export class Parcel {
  [WEIGHT]: number = 1;
  [LABEL]: string = 'fragile';
}
