// The project as it will be once a run's conversions are written.
import type { Converted } from '../converter';
import { memoize } from '../../core/memoize';
import { isFlowIgnored, listSourceFiles } from '../../project/discover';
import { likelySpecifiersIn, resolveAll, specifiersOf } from '../../project/imports';
import { isDownloaded } from '../../project/libdefs';
import { markerOf } from '../../project/marker';
import { familyOf, isJavaScriptPath } from '../../disk/paths';
import { generatedAt } from '../plan';
import type { TextFile } from '../../disk/read';
import type { Project } from '../../project/project';
import { staysForGood } from './for-good';

export class Outlook {
  /** The boundary files that earlier runs left, by path. */
  readonly generated = new Map<string, TextFile>();
  readonly #files: string[];

  /** `renamed` is by the path of the original. A conversion that is taken out of it stays Flow. */
  constructor(
    readonly project: Project,
    readonly renamed: Map<string, Converted>,
  ) {
    const files = new Set(project.options.roots.flatMap((root) => listSourceFiles(project, root)));
    // They are found from their sources, since .gitignore may hide them from the listing.
    const places = [...new Set([...files, ...renamed.keys()])].flatMap((path) => [
      ...familyOf(path).declarations,
      ...(project.libdefsOf(path).isNamed(path) ? [path] : []),
    ]);
    for (const path of new Set(places)) {
      const file = generatedAt(project, path);
      if (file) this.generated.set(path, file);
    }
    this.#files = [...files].filter((path) => !this.generated.has(path));
  }

  /** The JavaScript and Flow files that stay so. */
  get javaScript(): string[] {
    return this.#files.filter((path) => isJavaScriptPath(path) && !this.renamed.has(path));
  }

  /** The TypeScript files that were there before the run. */
  get typeScript(): string[] {
    return this.#files.filter((path) => !isJavaScriptPath(path));
  }

  isHandWritten(path: string): boolean {
    return this.project.has(path) && !this.generated.has(path);
  }

  /** For going through many files: keeps none of them in memory. */
  textOf(path: string): string {
    const text = this.project.sources.textOf(path) ?? '';
    this.project.sources.release();
    return text;
  }

  readonly #staysFlow = memoize((path: string): boolean => {
    if (this.project.dialectOf(path) !== 'flow') return false;
    return !isFlowIgnored(this.project, path) && !isDownloaded(path, this.textOf(path));
  });

  /** The project's own files that Flow goes on checking. */
  get flow(): string[] {
    return this.javaScript.filter((path) => this.#staysFlow(path));
  }

  /** Whether no Flow is left that could be converted: a tool's configuration, say, keeps its pragma for good. */
  get isFinished(): boolean {
    return !this.flow.some((path) => !this.project.isLibdef(path) && !staysForGood(this.project, path));
  }

  /** Whether a person has made a generated file their own, by deleting its hash. */
  isTakenOver(path: string): boolean {
    const marker = markerOf(this.generated.get(path)?.text ?? '');
    return marker !== undefined && marker.hash === undefined;
  }

  /** The modules that a text seems to import. */
  likelyImportsOf(path: string, text = this.textOf(path)): string[] {
    return resolveAll(this.project, likelySpecifiersIn(text), path);
  }

  /** The specifiers of interest that a file imports. It is parsed only if it seems to have one. */
  specifiersOf(path: string, isOfInterest: (specifier: string, path: string) => boolean): string[] {
    const picked = (specifiers: string[]): string[] => specifiers.filter((each) => isOfInterest(each, path));
    const isLikely = picked(likelySpecifiersIn(this.textOf(path))).length > 0;
    return isLikely ? picked(specifiersOf(this.project, path)) : [];
  }

  /** Whether the file's tsconfig leaves a specifier to a package's build output, and does not map it to the sources. */
  leadsCompilerToBuild(specifier: string, path: string): boolean {
    const { project } = this;
    const isBuilt = project.resolution(specifier, path)?.via === 'build';
    return isBuilt && project.tsconfigOf(path) !== undefined && !project.isInPaths(specifier, path);
  }

  /** Tells whether any of these files sees the globals of a library definition. */
  seenBy(paths: readonly string[]): (libdef: string) => boolean {
    const views = [...new Set(paths.map((path) => this.project.libdefsOf(path)))];
    return (libdef) => views.some((view) => view.includes(libdef));
  }
}
