// @flow
'use strict';

import type {Guest} from './guests';

export type Room = {number: number};

const occupants: Map<Room, Guest> = new Map();

module.exports = occupants;
