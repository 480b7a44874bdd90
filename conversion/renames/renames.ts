// The renames of a run, arranged for the questions that a search asks.
import { basename } from 'node:path';
import { isDeclarationPath } from '../../core/extension';
import { memoize } from '../../core/memoize';
import { familyOf, isJavaScriptPath, isTypeScriptPath } from '../../disk/paths';
import { Walker } from '../../disk/walk';
import { isFlowIgnored } from '../../project/discover';
import { below, type Repository } from '../../project/mentions/repository';

/** `a.ios` for `src/a.ios.js`. */
const stemNameOf = (path: string): string => basename(path).replace(/(\.d)?\.\w+(\.flow)?$/, '');

export class Renames {
  readonly stemNames: ReadonlySet<string>;
  readonly #modules: readonly string[];

  /** `outputs` has the new path of each file, by its old one. */
  constructor(
    readonly repository: Repository,
    readonly outputs: ReadonlyMap<string, string>,
  ) {
    this.stemNames = new Set([...outputs.keys()].map(stemNameOf));
    this.#modules = [...outputs].flatMap(([path, output]) => (isDeclarationPath(output) ? [] : path)).sort();
  }

  /**
   * The same, with the TypeScript files that an earlier run may have renamed. A file that a killed run had yet
   * to convert must come out as it would have then. Where git ignores the old name, that is compiled output.
   */
  withEarlier(): Renames {
    const { project, files } = this.repository;
    const walker = new Walker(project.listings);
    const earlier = files
      .filter((path) => isTypeScriptPath(path) && !isDeclarationPath(path))
      .flatMap((output) => familyOf(output).javaScript.map((path) => [path, output] as const))
      .filter(([path]) => !project.has(path) && !walker.isGitIgnored(path));
    return earlier.length === 0 ? this : new Renames(this.repository, new Map([...earlier, ...this.outputs]));
  }

  /** The old paths of the renamed modules below a folder. Declaration files do not run, and are left out. */
  readonly below = memoize((directory: string): readonly string[] => below(this.#modules, directory));

  /** The files below a folder that keep their name, other than declarations. */
  readonly othersBelow = memoize((directory: string): readonly string[] =>
    below(this.repository.files, directory).filter(
      (path) => !this.outputs.has(path) && !isDeclarationPath(path),
    ),
  );

  #isFlowLeft?: boolean;

  /** Whether Flow has modules left to check after the run, other than those that `stays` for good. */
  isFlowLeft(stays: (path: string) => boolean): boolean {
    const { project, files } = this.repository;
    const isLeft = (path: string): boolean => {
      if (!isJavaScriptPath(path) || isDeclarationPath(path) || this.outputs.has(path)) return false;
      project.sources.release();
      return (
        project.dialectOf(path) === 'flow' &&
        !project.isLibdef(path) &&
        !isFlowIgnored(project, path) &&
        !stays(path)
      );
    };
    return (this.#isFlowLeft ??= files.some(isLeft));
  }
}
