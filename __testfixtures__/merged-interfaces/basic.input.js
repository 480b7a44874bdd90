// @flow
interface Table<Key, Value> {
  get(key: Key): Value;
}
interface Table<K, V> {
  set(key: K, value: V): void;
}

export type {Table};
