import type {Room} from './basic';

type Guest = {name: string, room?: Room};

const waiting: Array<import('./basic').Room> = [];

declare namespace waiting {
  export type {Guest};
}
export = waiting;
