export function useDouble(value: number): number {
  return value * 2;
}
export type UseCount = (start: number) => number;

export const results = (): unknown => useDouble(2);
export type UseLatest = <T>(value: T) => T;
