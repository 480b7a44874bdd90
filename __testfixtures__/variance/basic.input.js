// @flow
export type Source<+T> = {+next: () => T};
export type Sink<-T> = {-target: T => void};
export type Either<+T> = T | Error;
