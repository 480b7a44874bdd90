// @flow
export type Props<T> = {value: T, onPick: (value: T) => void};

declare export default (component<T>(...props: Props<T>));
