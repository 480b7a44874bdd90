class Base<T> {
  declare value: T;
}
export class Derived extends Base<any> {}
export type Later = Promise<any>;
export type Long = Map<
  string,
  Base<any>
>;
