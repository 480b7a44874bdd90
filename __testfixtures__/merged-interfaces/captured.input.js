// @flow
interface Pair<+A, +B> {
  first(): A;
}
interface Pair<+B, +A> {
  second(): A;
  fold<A>(start: A): [A, B];
}

export type {Pair};
