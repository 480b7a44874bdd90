import type { Modules } from '../core/settings';
import type { Workspace } from './workspace';

/** The rest of the project, as the file at `path` sees it. */
export function modulesFor(workspace: Workspace, path: string): Modules {
  const libdefs = workspace.libdefsOf(path);
  return {
    resolve: (specifier, fromPath) => workspace.resolve(specifier, fromPath),
    load: (module) => workspace.sources.load(module),
    isTyped: (module) => workspace.isTyped(module),
    libdefOf(name) {
      const libdef = libdefs.pathOf(name);
      return libdef === undefined ? undefined : workspace.sources.load(libdef);
    },
  };
}
