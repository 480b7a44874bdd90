export function area(shape: unknown): number {
  shape satisfies unknown;
  return (shape as any as {size: number}).size;
}
