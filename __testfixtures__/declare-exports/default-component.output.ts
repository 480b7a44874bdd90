import type {ReactNode} from 'react';

export type Props<T> = {value: T, onPick: (value: T) => void};

declare module './default-component' {
  export default function<T>(props: Props<T>): ReactNode;
}
