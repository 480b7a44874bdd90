import type { Modules } from '../core/settings';
import type { Source } from '../core/source';
import type { Workspace } from './workspace';

/** The rest of the project, as the file at `path` sees it. */
export function modulesFor(workspace: Workspace, path: string): Modules {
  const libdefs = workspace.libdefsOf(path);
  const load = (module: string | undefined): Source | undefined =>
    module === undefined ? undefined : workspace.sources.load(module);
  return {
    resolve: (specifier, fromPath) => workspace.resolve(specifier, fromPath),
    load,
    isTyped: (module) => workspace.isTyped(module),
    libdefOf: (name) => load(libdefs.pathOfName(name)),
    libdefOfModule: (specifier) => load(libdefs.pathOfModule(specifier)),
  };
}
