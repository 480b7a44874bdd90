export type Done = (error?: Error | null, value?: string | undefined) => void;
export type Middle = (first: (() => void) | undefined, second: string) => void;
export class Box {
  set label(text: string | null | undefined) {}
  fill(item?: string | null, count: number = 1, ...rest: Array<string>) {}
  open(key: string | null | undefined, {force}: {force: boolean}) {}
}
export type Log = (...lines: Array<string>) => void;
