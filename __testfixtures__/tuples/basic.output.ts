export type Range = readonly [from: number, to?: number];
export type Row = [id: number, ...unknown[]];
