// The last word on a project: what its own compiler says of the texts that the run has made.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { API } from 'typescript-native/sync';
import { Compilation } from './compilation';
import type { CompilerDiagnostic } from './diagnostics';

export interface Verdict {
  /** The errors in the project's own files that a comment can suppress. */
  errors: CompilerDiagnostic[];
  /** All others. */
  projectErrors: CompilerDiagnostic[];
}

export interface Arbiter {
  /** Checks the whole program as `tsc` would, with the drafts as they are now. */
  check(): Promise<Verdict>;
  close(): Promise<void>;
}

/** Another release of the native compiler, through the client that came with it. */
export function nativeArbiter(directory: string, drafts: Compilation, own: readonly string[]): Arbiter {
  const client = createRequire(join(directory, 'package.json'))('typescript/sync') as { API: typeof API };
  return {
    async check() {
      const { path: tsconfig } = drafts.config;
      const compilation = new Compilation({ tsconfig, version: '7', overlay: drafts.overlay }, client.API);
      try {
        return { errors: compilation.errorsIn(own), projectErrors: compilation.projectErrors(own) };
      } finally {
        compilation.close();
      }
    },
    async close() {},
  };
}
