// @flow
type Crate<T = string> = {items: Array<T>};

export const pears: Crate<> = {items: ['pear']};
export const cache: Map<string, *> = new Map<_, _>();
