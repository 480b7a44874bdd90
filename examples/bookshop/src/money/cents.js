// @flow

/** A whole number of cents. Other modules can read one as a number, but not make one up. */
export opaque type Cents: number = number;

export function cents(amount: number): Cents {
  return Math.round(amount);
}

export function sum(amounts: ReadonlyArray<Cents>): Cents {
  return cents(amounts.reduce((total: number, amount) => total + amount, 0));
}
