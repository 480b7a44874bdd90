// @flow
type Legacy = $FlowFixMe;
export type Options = {...Legacy, depth: number};

export const nameOf = (options: Options): {name: string, ...} => options;
