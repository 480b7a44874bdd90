export type Gauge = {reading: number | undefined, reset: () => void};
export function show(g: Gauge): number {
  return g.reading ?? 0;
}
export async function flush(g: Gauge): Promise<void> {
  g.reset();
}
