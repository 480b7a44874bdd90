declare class Named {
  name: string;
}
export declare class Tag<T> {
  constructor(value: T);
  static readonly count: number;
  readonly kind: 'tag';
  get size(): number;
  set size(value: number);
  [Symbol.iterator](): IterableIterator<T>;
}
export interface Tag<T> extends Named {(): T}
export declare function Tag(value: string): Tag<string>;
