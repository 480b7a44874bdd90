// @flow
export opaque type Id = string;
export opaque type UserId: Id = string;
export const user = (text: string): UserId => text;
export const id = (text: string): Id => text;
export opaque type Ids = ReadonlyArray<Id>;
export const none: Ids = [];
