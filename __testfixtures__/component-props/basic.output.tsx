import * as React from 'react';

export class Title extends React.Component<{text: string}> {
  render(): React.ReactNode {
    return this.props.text;
  }
}
export function Logo(props: Record<string, unknown>): React.ReactNode {
  return <img alt="logo" {...props} />;
}
export const page: React.ReactNode = [<Title text="a" />, <Logo width={3} />];
