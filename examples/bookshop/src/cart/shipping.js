// @flow
import { cents, type Cents } from '../money/cents';
import type { Line } from './cart';

const POSTAGE = { hardback: 250, paperback: 120, ebook: 0 };

/** What each format adds to the postage, for the help page. */
export function postageTable(): Array<string> {
  return Object.keys(POSTAGE).map((format) => `${format}: ${POSTAGE[format]}`);
}

export function postage(lines: ReadonlyArray<Line>): Cents {
  return cents(lines.reduce((total, { book, quantity }) => total + POSTAGE[book.format] * quantity, 0));
}
