// Makes calls of the command under test go wrong.
import { join } from 'node:path';

export interface Fault {
  calls: string[];
  /** Text in the first argument, and in the second. */
  matching?: string;
  containing?: string;
  from?: number;
  times?: number;
  inWorker?: boolean;
  action: { signal: string } | { exit: number } | { append: string } | { error: string };
}

export const withFault = (fault: Fault) => ({
  env: {
    FAULT: JSON.stringify(fault),
    NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'inject-fault.js'))}`,
  },
});
