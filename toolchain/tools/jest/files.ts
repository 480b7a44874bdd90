// What Jest means for the names of files.
import type { Tool } from '../../tool';

export const files: Pick<Tool, 'keeps' | 'siblingsOf'> = {};
