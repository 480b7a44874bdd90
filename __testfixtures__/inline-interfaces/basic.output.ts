interface Named {name: string}
export type Pet = Named & {legs: number};
export type Sized = {size: number};
