// @flow
export type Gauge = {reading: number | void, reset: () => void};

export async function flush(gauge: Gauge): Promise<void> {
  console.log((gauge.reading ?? 0) + 1);
}
