export type Reader = {
  read: ((size: number) => string) & ((all: true) => Array<string>),
  (path: string): void,
  get size(): number,
  set size(value: number),
};
