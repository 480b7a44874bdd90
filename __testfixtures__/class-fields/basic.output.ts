export class Counter {
  declare count: number;
  declare static readonly limit: number;
  #step: number = 1;

  tick(): void {
    this.count += this.#step;
  }
}
