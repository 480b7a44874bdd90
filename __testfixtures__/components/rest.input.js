// @flow
import * as React from 'react';

type Shared = {title: string, hidden?: boolean};

component Card<T>(
  // Shown first.
  title: number,
  /** Where the card is. */
  place as {x, y}: {x: T, y: T},
  count: number = 2, // at least one
  ...rest: Shared
) {
  return <p hidden={rest.hidden}>{[title, x, y, count].join()}</p>;
}
component Plain(...props: Shared) {
  return <i>{props.title}</i>;
}
component Empty() {
  return null;
}
export component Field(ref?: React.RefSetter<HTMLInputElement>, ...{title}: Shared) {
  return <input ref={ref} title={title} />;
}
declare component Remote(id: number, ...Shared);
export type Row = component(index: number, note?: string, ...Shared) renders Plain;
export type List = component<T>(items: Array<T>);
export type Slot = renders? Plain;
export type PlainProps = React.PropsOf<Plain>;

export const results = (): mixed => [
  (Card: any)({title: 1, place: {x: 2, y: 3}, hidden: true}).props,
  (Plain: any)({title: 't'}).props,
  (Empty: any)(),
];
