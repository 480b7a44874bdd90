// @flow
import * as React from 'react';
import type { Cart } from '../cart/cart';
import { byline } from '../catalog/book';
import type { Currency } from '../money/format';
import Price from './Price';

type Props = {|
  cart: Cart,
  currency?: Currency,
  footer?: React.Node,
  onPay?: ?() => unknown,
|};

export default function Receipt({ cart, currency, footer, onPay }: Props): React.Node {
  return (
    <section>
      <ul>
        {cart.lines.map(({ book, quantity }) => (
          <li key={book.isbn}>
            {quantity} × {book.title}, by {byline(book)}
          </li>
        ))}
      </ul>
      <button onClick={() => onPay?.()}>
        Pay <Price amount={cart.total()} currency={currency} />
      </button>
      {footer}
    </section>
  );
}
