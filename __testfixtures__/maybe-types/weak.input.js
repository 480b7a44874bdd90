// @flow
export type Sticker = {data: ?Object, note: ?$FlowFixMe};
export type Note = ?(Sticker | null)?.['note'];
