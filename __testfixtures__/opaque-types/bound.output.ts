export type Id = string & {readonly __Id: unique symbol};
export type UserId = string & Id & {readonly __UserId: unique symbol};
export const user = (text: string): UserId => text as UserId;
export const id = (text: string): Id => text as Id;
export type Ids = ReadonlyArray<Id> & {readonly __Ids: unique symbol};
export const none: Ids = [] as ReadonlyArray<Id> as Ids;
