// @flow
export type Door = {
  code: ?number,
  onOpen: ?() => void,
  peek: () => ?string,
  keys: (?string)[],
};
