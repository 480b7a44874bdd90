// Whether TypeScript finds types for a package that is installed.
import type { ResolverFactory } from 'unrs-resolver';
import { isInNodeModules, isTypeScriptPath } from '../disk/paths';

/** Looks at node_modules as it is now: make another after an install. */
export class PackageTypes {
  #library?: ResolverFactory;

  #create(): ResolverFactory {
    const { ResolverFactory } = require('unrs-resolver') as typeof import('unrs-resolver');
    return new ResolverFactory({ conditionNames: ['types', 'import', 'require'], nodePath: false });
  }

  /** The file that has the types: the package's own, or that of `@types`. */
  fileOf(specifier: string, fromPath: string): string | undefined {
    const library = (this.#library ??= this.#create());
    // The library does not go on to `@types` from a package that has `exports`.
    return [specifier, `@types/${specifier.replace(/^@([^/]+)\//, '$1__')}`]
      .map((request) => library.resolveDtsSync(fromPath, request).path)
      .find((path) => path !== undefined && isTypeScriptPath(path));
  }

  existFor(specifier: string, fromPath: string): boolean {
    return this.fileOf(specifier, fromPath) !== undefined;
  }

  /** Leaves out the project's own packages, which are linked. */
  areDownloadedFor(specifier: string, fromPath: string): boolean {
    return isInNodeModules(this.fileOf(specifier, fromPath) ?? '');
  }
}
