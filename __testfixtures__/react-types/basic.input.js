// @flow
import * as React from 'react';

type Props = {|icon: React.Node, onPress: (SyntheticMouseEvent<HTMLElement>) => void|};

export const Button: React.AbstractComponent<Props, HTMLButtonElement> =
  React.forwardRef<Props, HTMLButtonElement>((props, ref) => <button ref={ref}>{props.icon}</button>);
