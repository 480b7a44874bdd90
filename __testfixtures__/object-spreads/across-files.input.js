// @flow
import type {Dated, Saved} from './basic';

type Event = {|type: 'key', code: number, at: string|} | {|type: 'tap', x: number, at: string|};

export type Timed = {|...Event, at: number|};
export type Merged = {|...Dated, ...Saved|};
export type Replaced = {|id: boolean, extra: 1, ...Saved|};
export type WithId<T> = {|before: 1, ...T, id: number|};
export type Editable = {...Readonly<Saved>};
export type Commented = {|
  // inherited
  ...Saved, // stays

  /** its own */
  note: ?string,
  // the end
|};
