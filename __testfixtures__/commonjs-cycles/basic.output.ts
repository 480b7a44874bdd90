'use strict';


type Room = {number: number};

const occupants: Map<Room, import('./guests').Guest> = new Map();

declare namespace occupants {
  export type {Room};
}
export = occupants;
