/**
 * Keeps the score.
 * @flow strict-local
 * @format
 */
// flowlint sketchy-null:off
// eslint-disable-next-line no-var, flowtype/no-weak-types
export var score: any = 0; // eslint-disable-line ft-flow/no-weak-types
