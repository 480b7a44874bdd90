// @flow
import type { Cents } from '../money/cents';

export type Format = 'hardback' | 'paperback' | 'ebook';

export type Book = {|
  readonly isbn: string,
  readonly title: string,
  readonly format: Format,
  readonly price: Cents,
  // Anthologies have none.
  readonly author: ?string,
  readonly tags: ReadonlyArray<string>,
|};

/** A book as the supplier lists it, with the price still in euros. */
export type Listing = Readonly<{| ...Book, price: number |}>;

export function byline(book: Book, fallback: ?string): string {
  return book.author ?? fallback ?? 'Various authors';
}
