// @flow
type Day = 'sat' | 'sun';
export type Hours = {[Day]: number};
export type Notes = {+[string]: string};
