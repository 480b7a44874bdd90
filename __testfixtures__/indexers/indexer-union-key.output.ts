type Grain = 'oat' | 'rye' | 'spelt';
export type Stock = {[key in Grain]?: number};
export type Table<K extends string, V> = {readonly [key in K]?: V};
export type Notes = {[key: string]: string};
export const stock: Stock = {rye: 4};
