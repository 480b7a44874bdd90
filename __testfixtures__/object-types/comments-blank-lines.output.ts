/**
 * Orchard planner. This header must outlive the import below.
 */
import type {fare as Fare} from '../casts/nullish-parens';

type Plot = {acres: number};


export type Orchard = Plot & {
  // inherited
  // keep beside the spread

  /** how picking is priced */
  price: typeof Fare | null | undefined,
  // nothing follows
};
