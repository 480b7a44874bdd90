// Plain JavaScript, so the very same tests run before and after the migration.
import * as React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Cart } from '../src/cart/cart';
import { postage, postageTable } from '../src/cart/shipping';
import { Catalog } from '../src/catalog/catalog';
import { parseListings } from '../src/catalog/supplier';
import Receipt from '../src/ui/Receipt';

const catalog = new Catalog([
  { isbn: '1', title: 'Emma', author: 'Jane Austen', format: 'hardback', price: 19.99, tags: ['novel'] },
  { isbn: '2', title: 'Sea Poems', author: null, format: 'ebook', price: 4.5, tags: ['verse', 'anthology'] },
]);
const [emma, poems] = [catalog.find('1'), catalog.find('2')];

beforeEach(() => {
  globalThis.track = jest.fn();
});

test('the catalog finds books and lists their tags', () => {
  expect(emma.price).toBe(1999);
  expect(catalog.search((book) => book.format === 'ebook')).toEqual([poems]);
  expect(catalog.tags()).toEqual(['anthology', 'novel', 'verse']);
});

test('a broken price list is a problem, not a crash', () => {
  expect(parseListings('[]')).toEqual({ ok: true, value: [] });
  expect(parseListings('[')).toEqual({ ok: false, problem: expect.stringContaining('JSON') });
});

test('the cart adds up, updates its badge and tells analytics', () => {
  const badge = { count: 0 };
  const cart = new Cart(badge).add(emma).add(poems).add(emma);
  expect(cart.total()).toBe(4448);
  expect(badge.count).toBe(3);
  expect(track).toHaveBeenLastCalledWith('add-to-cart', { isbn: '1', quantity: 1 });
});

test.each([
  ['bookworm', true, 1799],
  ['WELCOME', true, 1499],
  ['guess', false, 1999],
])('the code %s', (code, isKnown, total) => {
  const cart = new Cart().add(emma);
  expect(cart.redeem(code)).toBe(isKnown);
  expect(cart.total()).toBe(total);
});

test('e-books travel free', () => {
  expect(postage(new Cart().add(emma, 2).add(poems).lines)).toBe(500);
  expect(postageTable()).toContain('ebook: 0');
});

test('prices are formatted by a CommonJS module', () => {
  expect(require('../src/money/format')(450, 'GBP')).toBe('£4.50');
});

test('the receipt lists the cart', () => {
  const html = renderToStaticMarkup(<Receipt cart={new Cart().add(poems, 2)} footer="Thank you" />);
  expect(html).toContain('<li>2 × Sea Poems, by Various authors</li>');
  expect(html).toContain('<button>Pay <strong>€9.00</strong></button>Thank you');
});
