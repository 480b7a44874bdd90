// @flow
import type { Listing } from './book';

export type Parsed<T> = {| ok: true, value: T |} | {| ok: false, problem: string |};

/** Reads the supplier's price list. */
export function parseListings(json: string): Parsed<Array<Listing>> {
  try {
    return { ok: true, value: JSON.parse(json) };
  } catch (error) {
    return { ok: false, problem: error.message };
  }
}
