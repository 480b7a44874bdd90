// @flow
type Shape = {kind: 'dot'} | {kind: 'line', length: number};

export function size(shape: Shape): number {
  return match (shape) {
    {kind: 'dot'} => 0,
    {kind: 'line', const length} => length,
  };
}
