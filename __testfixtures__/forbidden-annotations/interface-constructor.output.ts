export interface Pump {
  // Called once.
  // constructor(rate: ?number): void;
  run(): number;
}

export interface Valve { open(): void }

export class HandPump implements Pump {
  constructor(rate?: number | null) {}
  run(): number {
    return 1;
  }
}

export interface Tank {
  /* Starts empty. */
  // constructor(
  //   volume: number, // In litres.
  // ): void;
  drain(): void;
}
