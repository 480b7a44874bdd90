import {Component, type ReactElement, type ComponentProps, type ComponentRef, type ReactNode, type Ref} from 'react';
import type {JSX} from 'react';

type ChildrenArrayType<T> = T | ReadonlyArray<ChildrenArrayType<T>>;

export class Chip extends Component<{text: string, size: number}> {
  static defaultProps: {size: number} = {size: 1};
  render(): ReactNode {
    return this.props.text;
  }
}
export type Config = JSX.LibraryManagedAttributes<typeof Chip, ComponentProps<typeof Chip>>;
export type ChipElement = ReactElement<ComponentProps<typeof Chip>>;
export type Instance = InstanceType<typeof Chip>;
export type ChipRef = Ref<InstanceType<typeof Chip>>;
export type Texts = ChildrenArrayType<string>;
