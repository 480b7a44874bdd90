import { isBuiltin } from 'node:module';
import type { Modules } from '../core/settings';
import type { Source } from '../core/source';
import type { Project } from './project';
import { typedPackageStubbedBy } from './stubs';

/** The rest of the project, as the file at `path` sees it. */
export function modulesFor(project: Project, path: string): Modules {
  const libdefs = project.libdefsOf(path);
  const load = (module: string | undefined): Source | undefined =>
    // Transforms ask for declaration files that are seldom there, and a failed read is slow.
    module === undefined || !project.has(module) ? undefined : project.sources.load(module);
  return {
    resolve: (specifier, fromPath) => project.resolve(specifier, fromPath),
    load,
    isTyped: (module) => project.isTyped(module),
    libdefOf: (name) => load(libdefs.pathOfName(name)),
    libdefOfModule: (specifier) => load(libdefs.pathOfModule(specifier)),
    hasInstalledTypes: (specifier) =>
      !isBuiltin(specifier) && project.packageTypes.areDownloadedFor(specifier, path),
    packageStubbedBy: (module) => typedPackageStubbedBy(project, module, path),
  };
}
