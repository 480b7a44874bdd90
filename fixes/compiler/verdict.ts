// The last word on a project: what its own compiler says of the texts that the run has made.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serverFS } from 'typescript-native/fs';
import { API } from 'typescript-native/sync';
import { errorsOfBuild, offersBuilds, type Client } from './build';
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

/** The client of the package in a folder, or else the bundled one. */
export function clientAt(directory: string | undefined): Client {
  if (directory === undefined) return { API, serverFS };
  const load = createRequire(join(directory, 'package.json'));
  return { ...load('typescript/sync'), ...load('typescript/fs') } as Client;
}

/** A native compiler. If `canBuild`, it is run as `tsc` is, and otherwise asked about each file. */
export function nativeArbiter(
  client: Client,
  drafts: Compilation,
  own: readonly string[],
  canBuild: boolean,
): Arbiter {
  const isOwn = new Set(own);
  return {
    async check() {
      if (canBuild && offersBuilds(client)) {
        const all = errorsOfBuild(client, drafts);
        return {
          errors: all.filter(({ path }) => isOwn.has(path)),
          projectErrors: all.filter(({ path }) => !isOwn.has(path)),
        };
      }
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
