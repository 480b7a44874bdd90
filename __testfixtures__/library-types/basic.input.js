// @flow
import type {IncomingMessage} from 'http';
import type {FileHandle} from 'fs';
import type {Socket} from 'net';

export const log = (request: IncomingMessage<Socket>, file: FileHandle): mixed => file.write(request.url ?? '');
