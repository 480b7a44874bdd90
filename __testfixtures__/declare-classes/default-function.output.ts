declare class QueueClass<T> {
  first: T;
}
type Queue<T> = QueueClass<T>;

export default function Queue<T>(first: T): Queue<T>;
export default function Queue<T>(first: T): Queue<T> {
  return Object.create(Queue.prototype, {first: {value: first}});
}
