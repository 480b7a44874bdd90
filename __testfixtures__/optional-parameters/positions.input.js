// @flow
export type Done = (error: ?Error, value: string | void) => void;
export type Middle = (first?: () => void, second: string) => void;
export class Box {
  set label(text: ?string) {}
  fill(item: ?string, count: number = 1, ...rest: Array<string>) {}
  open(key: ?string, {force}: {force: boolean}) {}
}
export type Log = (...lines?: Array<string>) => void;
