// @flow
import type { Book } from '../catalog/book';
import { cents, sum, type Cents } from '../money/cents';
import { applyDiscount, discountFor, type Discount } from './discounts';

export type Line = {| readonly book: Book, quantity: number |};

/** The cart may set the number on the badge, but never read it. */
export type Badge = interface { writeonly count: number };

export class Cart {
  lines: Array<Line> = [];
  discount: ?Discount = null;
  readonly badge: ?Badge;

  constructor(badge?: Badge) {
    this.badge = badge;
  }

  add(book: Book, quantity: number = 1): this {
    const line = this.lines.find((each) => each.book.isbn === book.isbn);
    if (line) line.quantity += quantity;
    else this.lines.push({ book, quantity });

    const count = this.lines.reduce((total, each) => total + each.quantity, 0);
    if (this.badge) this.badge.count = count;
    track('add-to-cart', { isbn: book.isbn, quantity });
    return this;
  }

  redeem(code: string): boolean {
    this.discount = discountFor(code);
    return this.discount != null;
  }

  total(): Cents {
    const prices = this.lines.map(({ book, quantity }) => cents(book.price * quantity));
    return applyDiscount(sum(prices), this.discount);
  }
}
