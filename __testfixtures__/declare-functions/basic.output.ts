export function pad(value: string): string;
export function pad(value: number): number;
export function pad(value: any): any {
  return value;
}
