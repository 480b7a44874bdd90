/** Lets an iterable be read many times, and works out only as much of it as is read. */
export function replayable<T>(source: Iterable<T>): Iterable<T> {
  const rest = source[Symbol.iterator]();
  const known: T[] = [];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; ; index++) {
        if (index === known.length) {
          const next = rest.next();
          if (next.done) return;
          known.push(next.value);
        }
        yield known[index] as T;
      }
    },
  };
}
