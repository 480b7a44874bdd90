/** The first of a list. */
const unrelated = 1;
export default function first<T>(list: Array<T>): T;
export default function first(list: any): any {
  return list[unrelated - 1];
}

const last: {
  <T>(list: Array<T>): T;
} = (list: any) => list.at(-1);

declare function external(arg: string): void;
export const results = (): unknown => [first([1, 2]), last([1, 2])];
