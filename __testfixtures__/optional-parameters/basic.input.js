// @flow
export function greet(name: ?string): void {}
export function seat(row?: number, guest: string): void {}
export function pour(cups?: number = 1): void {}
