interface Pair<out A2, out B> {
  first(): A2;
}
interface Pair<out A2, out B> {
  second(): B;
  fold<A>(start: A): [A, A2];
}

export type {Pair};
