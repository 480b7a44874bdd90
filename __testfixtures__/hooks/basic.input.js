// @flow
export hook useDouble(value: number): number {
  return value * 2;
}
export type UseCount = hook (start: number) => number;

export const results = (): mixed => useDouble(2);
export type UseLatest = hook <T>(value: T) => T;
