// Node itself: it cannot run TypeScript, so what it runs with no compiler stays JavaScript.
import { basename, dirname, resolve } from 'node:path';
import { memoize } from '../../core/memoize';
import { isJavaScriptPath, stemOf } from '../../disk/paths';
import { likelySpecifiersIn } from '../../project/imports';
import { isCompilerHook } from '../../project/mentions/in-commands';
import { formatOf, repositoryOf } from '../../project/mentions/repository';
import { isConfig, isFixture, isScript, isTest } from '../../project/mentions/roles';
import type { Project } from '../../project/project';
import { runsAsItIs } from '../../project/runnable';
import type { FileTree } from '../tree';
import { defineTool } from '../tool';

const NODE_SHEBANG = /^#!.*[ /]node\s*$/m;
const MAY_START_NODE =
  /\b(node(js|mon)?|NODE\w*\)?\}?) +[^\n]*[./]|\bfork\(|worker_threads|execPath|['"]node['"]/;
/** A name that tools look for, in a folder where they look. */
const CONVENTIONAL_ENTRY =
  /(^|[\\/])(cypress[\\/]plugins[\\/]index|gatsby-(node|config)|\.pnpmfile)\.[cm]?js$/;

const LOCATES = /\brequire\.resolve\(\s*['"]([^'"]+)['"]/g;
const COMMENT_TYPE = /\/\*\s*(:|flow-include)/;
const BUILD_FOLDER = /^\.\/(lib|dist|build|cjs|umd|out)(\/|$)/;

const REASONS = {
  run: 'Node runs it with no compiler',
  loaded: 'A file that Node runs with no compiler loads it',
  shim: 'It is published as it is, to lead Node to the build',
  located: 'Code hands its path on, and its types are in comments so that it runs with no compiler',
  hook: 'It sets up the compiler for what it loads, so it runs with none',
  config: 'A tool loads it by its name, with no compiler',
};

/** The files that Node runs as they are, and why each of them stays. */
class Uncompiled {
  readonly reasons = new Map<string, string>();
  readonly #project: Project;
  readonly #runs = memoize((path: string) => runsAsItIs(this.#project, path));

  constructor(private readonly tree: FileTree) {
    this.#project = tree.project;
    const repository = repositoryOf(tree.project);
    for (const path of repository.files) {
      if (isFixture(path, repository.topOf(dirname(path)))) continue;
      const text = repository.textOf(path);
      const format = formatOf(path, text);
      if (format === undefined || format === 'markdown' || format === 'html') continue;
      const directory = repository.packageDirectoryOf(dirname(path));
      const isTooling = isConfig(path, directory) || (isScript(path, directory) && !isTest(path, directory));
      if (isTooling || basename(path) === 'package.json' || MAY_START_NODE.test(text))
        this.#addNamedIn(path, text);
      if (format !== 'code') continue;
      if (isConfig(path, directory) || CONVENTIONAL_ENTRY.test(path)) this.#add(path, REASONS.config, true);
      else if (text.startsWith('#!') ? NODE_SHEBANG.test(text) : isTooling)
        this.#add(path, REASONS.run, false);
      else if (dirname(path) === directory && this.#loadsBuild(path, text))
        this.#add(path, REASONS.shim, false);
      else if (!isTest(path, directory)) this.#addUncompiledSources(path, text);
    }
  }

  /** Among sources that are compiled, a few are written to need no compiler: a worker, or what registers one. */
  #addUncompiledSources(path: string, text: string): void {
    const isCommentTyped = (file: string): boolean =>
      COMMENT_TYPE.test(repositoryOf(this.#project).textOf(file));
    for (const [, specifier = ''] of text.matchAll(LOCATES)) {
      const file = this.#fileOf(specifier, path);
      if (file !== undefined && isCommentTyped(file)) this.#add(file, REASONS.located, false);
    }
    if (COMMENT_TYPE.test(text) && likelySpecifiersIn(text).some(isCompilerHook))
      this.#add(path, REASONS.hook, false);
  }

  #loadsBuild(path: string, text: string): boolean {
    return likelySpecifiersIn(text)
      .filter((specifier) => BUILD_FOLDER.test(specifier))
      .map((specifier) => this.#project.resolution(specifier, path))
      .some((found) => !found || found.via === 'build' || !this.#project.isTyped(found.path));
  }

  #addNamedIn(path: string, text: string): void {
    const mentions = repositoryOf(this.#project).mentionsIn(path, text);
    for (const { isRunByNode, value, bases } of Array.isArray(mentions) ? mentions : []) {
      const files = isRunByNode ? bases.map((base) => this.tree.fileAt(resolve(base, value))) : [];
      const file = files.find((each) => each !== undefined);
      if (file !== undefined) this.#add(file, REASONS.run, true);
    }
  }

  /** What a file loads before it sets up a compiler for the rest. */
  #loadedBy(path: string): string[] {
    const specifiers = likelySpecifiersIn(
      repositoryOf(this.#project)
        .textOf(path)
        .replace(/\/\*\s*(::|flow-include)[^]*?\*\//g, ''),
    );
    const hook = specifiers.findIndex(
      (specifier) => isCompilerHook(specifier) || this.#setsUpCompiler(specifier, path),
    );
    return specifiers
      .slice(0, hook < 0 ? undefined : hook + 1)
      .flatMap((specifier) => this.#fileOf(specifier, path) ?? []);
  }

  #fileOf(specifier: string, from: string): string | undefined {
    const found = this.#project.resolution(specifier, from);
    return found && found.via !== 'build' && isJavaScriptPath(found.path)
      ? found.path.replace(/\.flow$/, '')
      : undefined;
  }

  #setsUpCompiler(specifier: string, from: string): boolean {
    const file = this.#fileOf(specifier, from);
    return (
      file !== undefined && likelySpecifiersIn(repositoryOf(this.#project).textOf(file)).some(isCompilerHook)
    );
  }

  /** A file that only looks like a script counts if all that it loads can run too. Otherwise it is built first. */
  #add(entry: string, reason: string, isKnownToRun: boolean): void {
    const files = new Set([entry]);
    for (const path of files) {
      if (!this.#runs(path) && !isKnownToRun) return;
      if (this.#runs(path) && !this.reasons.has(path))
        this.#loadedBy(path).forEach((each) => files.add(each));
    }
    for (const path of files)
      if (this.#runs(path) && !this.reasons.has(path)) this.reasons.set(path, REASONS.loaded);
    if (this.#runs(entry) && this.reasons.get(entry) !== REASONS.config) this.reasons.set(entry, reason);
  }
}

const uncompiled = new WeakMap<Project, Uncompiled>();

export default defineTool({
  name: 'Node',
  isUsedIn: () => true,
  keeps(path, pkg) {
    const { tree } = pkg;
    const { project } = tree;
    if (path.endsWith('.flow')) return undefined;
    // A hook adds its extensions after Node's own.
    if (project.has(`${stemOf(path)}.json`) && pkg.uses('@babel/register', '@babel/node'))
      return 'Node would load the .json file of the same name in its place: rename one of them';
    // Most Flow files need a compiler, and then the repository need not be searched.
    if (pkg.parent || !runsAsItIs(project, path)) return undefined;
    if (!uncompiled.has(project)) uncompiled.set(project, new Uncompiled(tree));
    return uncompiled.get(project)?.reasons.get(path);
  },
});
