// @flow
export function fail(reason: mixed): empty {
  throw reason;
}
