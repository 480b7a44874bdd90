interface Table<Key, Value> {
  get(key: Key): Value;
}
interface Table<Key, Value> {
  set(key: Key, value: Value): void;
}

export type {Table};
