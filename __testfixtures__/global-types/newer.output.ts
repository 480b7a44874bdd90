type TypedArray = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array | BigInt64Array;

export function* count(to: number): IteratorObject<number, void> {
  for (let at = 0; at < to; at++) yield at;
}

export const zeros = (wide: boolean): TypedArray => (wide ? new BigInt64Array(1) : new Int32Array(1));
