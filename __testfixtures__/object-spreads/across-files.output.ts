import type {Dated, Saved} from './basic';

type DistributiveOmit<T, K extends PropertyKey> = {[P in keyof T as Exclude<P, K>]: T[P]};
type Writable<T> = {-readonly [K in keyof T]: T[K]};

type Event = {type: 'key', code: number, at: string} | {type: 'tap', x: number, at: string};

export type Timed = DistributiveOmit<Event, 'at'> & {at: number};
export type Merged = Omit<Dated, 'id' | 'title'> & Saved;
export type Replaced = Saved & {extra: 1};
export type WithId<T> = DistributiveOmit<T, 'id'> & Omit<{before: 1, id: number}, Exclude<keyof T, 'id'>>;
export type Editable = Writable<Readonly<Saved>>;
export type Commented = Saved & {
  // inherited
  // stays

  /** its own */
  note: string | null | undefined,
  // the end
};
