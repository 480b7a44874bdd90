export interface Pump {
  // Called once.
  run(): number;
}

export interface Valve { open(): void }

export class HandPump implements Pump {
  constructor(rate?: number | null) {}
  run(): number {
    return 1;
  }
}
