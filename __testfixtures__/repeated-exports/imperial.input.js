// @flow
export type Unit = 'inch';
