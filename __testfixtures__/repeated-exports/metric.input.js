// @flow
export type Unit = 'cm';
