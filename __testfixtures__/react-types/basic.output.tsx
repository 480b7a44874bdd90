import * as React from 'react';

type Props = {icon: React.ReactNode, onPress: (syntheticMouseEvent: React.MouseEvent<HTMLElement>) => void};

export const Button: React.ComponentType<Props & React.RefAttributes<HTMLButtonElement>> =
  React.forwardRef<HTMLButtonElement, Props>((props, ref) => <button ref={ref}>{props.icon}</button>);
