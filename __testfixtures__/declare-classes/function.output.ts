declare module './function' {
class Stack {
  constructor(size: number);
  size: number;
}
namespace Stack {} // Lets the class merge with the function.
}

export function Stack(size: number): Stack;
export function Stack(size: number): Stack {
  return Object.create(Stack.prototype, {size: {value: size}});
}
