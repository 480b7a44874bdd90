// @flow
interface Named {name: string}
export type Pet = interface extends Named {legs: number};
export type Sized = interface {size: number};
