type Crate<T = string> = {items: Array<T>};

export const pears: Crate = {items: ['pear']};
export const cache: Map<string, any> = new Map();
