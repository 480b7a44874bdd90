// @flow
type Draft = {|id: string, title: string|};
export type Saved = {|...Draft, id: number|};
export type Dated = {|...Draft, date: Date|};
