// V8's defaults suit a server that runs for days. In a conversion of a few seconds, its optimizing compilers
// take a third of all processor time, mostly for code that is finished too late to be of use.
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=200',
  '--interrupt-budget=400000',
  '--wasm-tiering-budget=100000000',
  // Each guess about which objects will last throws optimized code away.
  '--no-allocation-site-pretenuring',
];

/** For the whole process, so never from the library. Later versions have other compilers, and were not measured. */
export function tuneV8ForConversion(): void {
  if (process.versions.v8.startsWith('11.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
