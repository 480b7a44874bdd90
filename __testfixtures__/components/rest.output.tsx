import * as React from 'react';

type Shared = {title: string, hidden?: boolean};

function Card<T>({
  title,
  place: {x, y},
  count = 2,
  ...rest
}: Omit<Shared, 'title'> & {
  // Shown first.
  title: number,
  /** Where the card is. */
  place: {x: T, y: T},
  count?: number, // at least one
}) {
  return <p hidden={rest.hidden}>{[title, x, y, count].join()}</p>;
}
function Plain(props: Shared) {
  return <i>{props.title}</i>;
}
function Empty() {
  return null;
}
export function Field({ref, title}: Shared & {ref?: React.Ref<HTMLInputElement>}) {
  return <input ref={ref} title={title} />;
}
declare function Remote(props: Omit<Shared, 'id'> & {id: number}): React.ReactNode;
export type Row = React.ComponentType<Shared & {index: number, note?: string}>;
export type List = <T>(props: {items: Array<T>}) => React.ReactNode;
export type Slot = React.ReactNode;
export type PlainProps = React.ComponentProps<typeof Plain>;

export const results = (): unknown => [
  (Card as any)({title: 1, place: {x: 2, y: 3}, hidden: true}).props,
  (Plain as any)({title: 't'}).props,
  (Empty as any)(),
];
