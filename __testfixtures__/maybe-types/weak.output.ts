export type Sticker = {data: any, note: any};
export type Note = NonNullable<Sticker | null>['note'] | undefined | null;
