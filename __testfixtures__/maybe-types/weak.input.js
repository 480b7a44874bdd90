// @flow
export type Sticker = {data: ?Object, note: ?$FlowFixMe};
