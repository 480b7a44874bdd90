export type Eventual<T> = T | Promise<T>;

export async function find(name: string): Promise<number | null | undefined> {
  return name.length;
}
