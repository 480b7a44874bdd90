type Crate<Item = string> = {items: Array<Item>};
export type PlainCrate = Crate;
export const pears: Crate = {items: ['pear']};
