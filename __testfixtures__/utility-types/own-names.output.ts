type $Keys<T> = Array<T>;
export type Mine = $Keys<string>;
export function make<Class>(value: Class): Class {
  return value;
}
