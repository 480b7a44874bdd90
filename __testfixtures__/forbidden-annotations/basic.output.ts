export class Meter {
  constructor() {}
  set value(next: number) {
    for (const digit of String(next)) console.log(digit);
  }
}
