export function seat(row: number | undefined, guest: string): string {
  return guest + String(row ?? 0);
}
export function pour(cups: number = 1): number {
  return cups;
}
export function greet(name?: string | null): string {
  return name ?? 'friend';
}
greet();
