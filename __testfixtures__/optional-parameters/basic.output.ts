export function greet(name?: string | null | undefined): void {}
export function seat(row: number | undefined, guest: string): void {}
export function pour(cups: number = 1): void {}
