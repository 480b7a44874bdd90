// @flow
declare function pad(value: string): string;
declare function pad(value: number): number;
export function pad(value: any): any {
  return value;
}
