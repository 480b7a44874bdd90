// @flow
class Base<T> {
  value: T;
}
export class Derived extends Base {}
export type Later = Promise;
export type Long = Map<
  string,
  Base,
>;
