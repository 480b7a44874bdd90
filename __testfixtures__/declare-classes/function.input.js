// @flow
declare class Stack {
  static (size: number): Stack;
  constructor(size: number): void;
  size: number;
}

export function Stack(size: number): Stack {
  return Object.create(Stack.prototype, {size: {value: size}});
}
