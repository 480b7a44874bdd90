/** How many type arguments TypeScript insists on, for the built-ins that Flow lets stand without any. */
export const BUILTIN_ARITY: ReadonlyMap<string, number> = new Map([
  ...`Array $ReadOnlyArray Promise Set WeakSet WeakRef Iterable Iterator AsyncIterable AsyncIterator`
    .split(' ')
    .map((name) => [name, 1] as const),
  ['Map', 2],
  ['WeakMap', 2],
]);
