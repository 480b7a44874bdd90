// @flow
export interface Pump {
  // Called once.
  constructor(rate: ?number): void;
  run(): number;
}

export interface Valve { open(): void, constructor(): void }

export class HandPump implements Pump {
  constructor(rate: ?number) {}
  run(): number {
    return 1;
  }
}

export interface Tank {
  /** Starts empty. */
  constructor(
    volume: number, // In litres.
  ): void;
  drain(): void;
}
