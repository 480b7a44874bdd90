// @flow
export type Reader = {
  read: (size: number) => string,
  read: (all: true) => Array<string>,
  [[call]]: (path: string) => void,
  [[other]]: number,
  get size(): number,
  set size(value: number): void,
};
