import {EventEmitter} from 'events';

// Node's own modules do nothing when they load, so this import may go.
export const listeners = (emitter: EventEmitter): number => emitter.listenerCount('data');
