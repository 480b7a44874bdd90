// Whether TypeScript finds types for a package that is installed.
import type { ResolverFactory } from 'unrs-resolver';
import { isTypeScriptPath } from '../disk/paths';

/** Looks at node_modules as it is now: make another after an install. */
export class PackageTypes {
  #library?: ResolverFactory;

  #create(): ResolverFactory {
    const { ResolverFactory } = require('unrs-resolver') as typeof import('unrs-resolver');
    return new ResolverFactory({ conditionNames: ['types', 'import', 'require'], nodePath: false });
  }

  /** From the package itself, or from `@types`. */
  existFor(specifier: string, fromPath: string): boolean {
    const { path } = (this.#library ??= this.#create()).resolveDtsSync(fromPath, specifier);
    return path !== undefined && isTypeScriptPath(path);
  }
}
