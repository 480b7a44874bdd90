export type Sticker = {data: any, note: any};
