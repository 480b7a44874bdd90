// @flow
declare class Queue<T> {
  static <T>(first: T): Queue<T>;
  first: T;
}

export default function Queue<T>(first: T): Queue<T> {
  return Object.create(Queue.prototype, {first: {value: first}});
}
