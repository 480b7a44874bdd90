import * as React from 'react';
import type {ReactNode, ComponentProps} from 'react';
function Chip(props: {text: string}): ReactNode {
  return <b>{props.text}</b>;
}
export type Slot = {child: React.ReactNode};
export type ChipProps = React.JSX.LibraryManagedAttributes<typeof Chip, ComponentProps<typeof Chip>>;
export type RawChipProps = React.ComponentProps<typeof Chip>;
