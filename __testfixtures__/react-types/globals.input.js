// @flow
export type Panel = {
  body: React$Node,
  badge: React$Element<'span'>,
  icon: React.ComponentType<{size: number}>,
  onKey: (event: SyntheticKeyboardEvent<>) => void,
  onNative: (event: KeyboardEvent, target: Node) => void,
  box: React.RefObject<number>,
  setter: React.RefSetter<Date>,
};
