// @flow
export class Meter {
  constructor(): void {}
  set value(next: number): void {
    for (const digit: string of String(next)) console.log(digit);
  }
}
