import type {ReactNode, ReactElement, ComponentProps, ComponentType, MouseEvent as ReactMouseEvent} from 'react';

export type Panel = {
  body: ReactNode,
  badge: ReactElement<ComponentProps<'span'>>,
  icon: ComponentType<{size: number}>,
  onPress: (e: ReactMouseEvent<HTMLButtonElement>) => void,
};
