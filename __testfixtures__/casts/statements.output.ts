export function area(type: 'dot'): number {
  if (type === 'dot') return 0;
  (type satisfies never);
  return 1;
}
export function fromWire(message: any): void {
  if (message.kind !== 'known') message as never;
}
