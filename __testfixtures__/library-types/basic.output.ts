import type {IncomingMessage} from 'http';
import type {Socket} from 'net';
import type {FileHandle} from 'fs/promises';

export const log = (request: IncomingMessage, file: FileHandle): unknown => file.write(request.url ?? '');
