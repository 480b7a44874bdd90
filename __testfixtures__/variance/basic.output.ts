export type Source<out T> = {readonly next: () => T};
export type Sink<in T> = {target: (arg: T) => void};
export type Either<T> = T | Error;
