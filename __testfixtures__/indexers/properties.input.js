// @flow
export type Sheet = Readonly<{ready: true, width?: number, [string]: string}>;
export const sheet: Sheet = {ready: true, tone: 'red'};

const ID = '__id';
export type Stored = {[ID]: number, name: string};
export const idOf = (stored: Stored): number => stored[ID];
