export function greet(name?: string | null): void {}
export function seat(row: number | undefined, guest: string): void {}
export function pour(cups: number = 1): void {}
