// @flow
export type Range = [+from: number, +to?: number];
export type Row = [id: number, ...];
