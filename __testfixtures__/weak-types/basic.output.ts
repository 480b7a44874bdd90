export function call(fn: any, options: any): any {
  return fn(options.depth);
}
