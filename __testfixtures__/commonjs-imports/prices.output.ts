const price = (item: string): number => item.length;
export = {price};
