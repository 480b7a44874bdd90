// @flow
export type Tare = number;

declare export default class Scale {
  // In grams.
  tare: Tare,
  reset(): Scale,
}
