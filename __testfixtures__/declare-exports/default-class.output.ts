export type Tare = number;

declare module './default-class' {
export default class Scale {
  // In grams.
  tare: Tare;
  reset(): Scale;
}
}
