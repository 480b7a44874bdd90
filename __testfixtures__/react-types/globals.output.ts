import type {
  ReactNode,
  ReactElement,
  ComponentProps,
  ComponentType,
  KeyboardEvent as ReactKeyboardEvent,
  MutableRefObject,
  Ref,
} from 'react';

export type Panel = {
  body: ReactNode,
  badge: ReactElement<ComponentProps<'span'>>,
  icon: ComponentType<{size: number}>,
  onKey: (event: ReactKeyboardEvent) => void,
  onNative: (event: KeyboardEvent, target: Node) => void,
  box: MutableRefObject<number>,
  setter: Ref<Date>,
};
