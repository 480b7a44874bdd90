// @flow
import type {Room} from './basic';

export type Guest = {name: string, room?: Room};

const waiting: Array<Room> = [];

module.exports = waiting;
