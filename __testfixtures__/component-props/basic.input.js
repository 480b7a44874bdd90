// @flow
import * as React from 'react';

export class Title extends React.Component<{text: string}, void> {
  render(): React.Node {
    return this.props.text;
  }
}
export function Logo(props: mixed): React.Node {
  return <img alt="logo" {...props} />;
}
export const page: React.Node = [<Title text="a" />, <Logo width={3} />];
