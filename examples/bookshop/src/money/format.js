// @flow
'use strict';

const SYMBOLS = { EUR: '€', GBP: '£', USD: '$' };

export type Currency = keyof typeof SYMBOLS;

function formatPrice(amount: number, currency: Currency = 'EUR'): string {
  return SYMBOLS[currency] + (amount / 100).toFixed(2);
}

module.exports = formatPrice;
