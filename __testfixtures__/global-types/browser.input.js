// @flow
type Position = {line: number};

export type Page = {
  at: Position,
  links: NodeList<HTMLAnchorElement>,
  onClick: ?MouseEventHandler,
  listener: KeyboardEventListener,
  data: Array<$TypedArray>,
  list: $ArrayLike<string>,
  match: RegExp$matchResult,
  init: Event$Init,
};
export interface Host extends IDBEnvironment {}
