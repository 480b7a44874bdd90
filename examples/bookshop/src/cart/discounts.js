// @flow
import { cents, type Cents } from '../money/cents';

export type Discount = {| kind: 'percent', percent: number |} | {| kind: 'voucher', value: Cents |};

const CODES: { readonly [code: string]: Discount } = {
  BOOKWORM: { kind: 'percent', percent: 10 },
  WELCOME: { kind: 'voucher', value: cents(500) },
};

function isCode(input: unknown): implies input is string {
  return typeof input === 'string' && input.toUpperCase() in CODES;
}

export function discountFor(input: unknown): ?Discount {
  return isCode(input) ? CODES[input.toUpperCase()] : null;
}

export function applyDiscount(total: Cents, discount: ?Discount): Cents {
  if (discount == null) return total;
  switch (discount.kind) {
    case 'percent':
      return cents(total * (1 - discount.percent / 100));
    case 'voucher':
      return cents(Math.max(0, total - discount.value));
    default:
      throw new Error(`Unknown discount: ${discount as empty}`);
  }
}
