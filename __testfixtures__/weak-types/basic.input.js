// @flow
export function call(fn: Function, options: Object): $FlowFixMe {
  return fn(options.depth);
}
