// The project as it will be once a run's conversions are written.
import type { Converted } from '../converter';
import { isFlowIgnored, listSourceFiles } from '../../project/discover';
import { importsOf, likelySpecifiersIn, resolveAll } from '../../project/imports';
import { isDownloaded } from '../../project/libdefs';
import { familyOf, isJavaScriptPath } from '../../disk/paths';
import { generatedAt } from '../plan';
import type { TextFile } from '../../disk/read';
import type { Project } from '../../project/project';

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

  /** Whether Flow goes on checking a file that is the project's own. */
  staysFlow(path: string): boolean {
    if (this.renamed.has(path) || this.project.dialectOf(path) !== 'flow') return false;
    return !isFlowIgnored(this.project, path) && !isDownloaded(path, this.textOf(path));
  }

  /** The modules that a text seems to import. */
  likelyImportsOf(path: string, text = this.textOf(path)): string[] {
    return resolveAll(this.project, likelySpecifiersIn(text), path);
  }

  /** The modules of interest that a file imports. It is parsed only if it seems to import one. */
  importsOf(path: string, isOfInterest: (module: string) => boolean): string[] {
    return this.likelyImportsOf(path).some(isOfInterest)
      ? importsOf(this.project, path).filter(isOfInterest)
      : [];
  }

  /** Tells whether any of these files sees the globals of a library definition. */
  seenBy(paths: readonly string[]): (libdef: string) => boolean {
    const views = [...new Set(paths.map((path) => this.project.libdefsOf(path)))];
    return (libdef) => views.some((view) => view.includes(libdef));
  }
}
