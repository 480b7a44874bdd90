// @flow
/** The first of a list. */
declare function first<T>(list: Array<T>): T;
const unrelated = 1;
export default function first(list: any): any {
  return list[unrelated - 1];
}

declare function last<T>(list: Array<T>): T;
const last = (list: any) => list.at(-1);

declare function external(string): void;
export const results = (): mixed => [first([1, 2]), last([1, 2])];
