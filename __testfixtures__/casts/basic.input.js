// @flow
export function area(shape: mixed): number {
  (shape: mixed);
  return ((shape: any): {size: number}).size;
}
