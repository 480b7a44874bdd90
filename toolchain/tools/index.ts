import type { Tool } from '../tool';
import codegen from './codegen';
import jest from './jest';
import metro from './metro';
import node from './node';
import relay from './relay';

export const TOOLS: readonly Tool[] = [jest, metro, codegen, relay, node];
