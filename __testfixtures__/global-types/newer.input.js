// @flow
export function* count(to: number): IteratorObject<number> {
  for (let at = 0; at < to; at++) yield at;
}

export const zeros = (wide: boolean): $TypedArray => (wide ? new BigInt64Array(1) : new Int32Array(1));
