// @flow
import * as React from 'react';
import type { Cents } from '../money/cents';
import formatPrice, { type Currency } from '../money/format';

export default component Price(amount: Cents, currency: Currency = 'EUR') {
  return <strong>{formatPrice(amount, currency)}</strong>;
}
