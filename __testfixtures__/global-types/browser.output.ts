type KeyboardEventListenerType = ((event: KeyboardEvent) => unknown) | {handleEvent(event: KeyboardEvent): unknown};
type TypedArray = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

type Position = {line: number};

export type Page = {
  at: Position,
  links: NodeListOf<HTMLAnchorElement>,
  onClick: ((event: MouseEvent) => unknown) | null | undefined,
  listener: KeyboardEventListenerType,
  data: Array<TypedArray>,
  list: ArrayLike<string> & Iterable<string>,
  match: RegExpMatchArray,
  init: EventInit,
};
export interface Host extends NonNullable<{indexedDB: IDBFactory}> {}
