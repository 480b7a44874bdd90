// @flow
export type Eventual<T> = T | Promise<T>;

export async function find(name: string): Eventual<?number> {
  return name.length;
}
