// @flow
import { cents } from '../money/cents';
import type { Book, Listing } from './book';

export class Catalog {
  readonly books: Map<string, Book> = new Map();

  constructor(listings: ReadonlyArray<Listing>) {
    for (const listing of listings) {
      this.books.set(listing.isbn, { ...listing, price: cents(listing.price * 100) });
    }
  }

  find(isbn: string): ?Book {
    return this.books.get(isbn);
  }

  search(matches: Book => boolean): Array<Book> {
    return Array.from(this.books.values()).filter(matches);
  }

  /** Every tag in use, in alphabetical order. */
  tags(): Array<string> {
    const tags = Array.from(this.books.values()).flatMap((book) => book.tags);
    return Array.from(new Set(tags)).sort();
  }
}
