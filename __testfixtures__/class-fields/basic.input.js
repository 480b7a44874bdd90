// @flow
export class Counter {
  count: number;
  static +limit: number;
  #step: number = 1;
  tick: () => void;

  tick(): void {
    this.count += this.#step;
  }
}
