// @flow
import {Component, type ChildrenArray, type Element, type ElementConfig, type ElementRef, type Node, type Ref} from 'react';

export class Chip extends Component<{text: string, size: number}> {
  static defaultProps: {size: number} = {size: 1};
  render(): Node {
    return this.props.text;
  }
}
export type Config = ElementConfig<typeof Chip>;
export type ChipElement = Element<typeof Chip>;
export type Instance = ElementRef<typeof Chip>;
export type ChipRef = Ref<typeof Chip>;
export type Texts = ChildrenArray<string>;
