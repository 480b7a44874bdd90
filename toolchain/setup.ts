// One pass of `setup`: what the tools are told, and what they ask for besides the edits to their configs.
import { createFinding, type Finding, type FindingDetails } from '../core/findings';
import { isJavaScriptPath, isTypeScriptPath, isWithin } from '../disk/paths';
import type { DataObject } from './config/print';
import type { Value } from './config/value';
import { FINDINGS } from './findings';
import type { Package } from './package';
import { Patterns } from './patterns';
import type { FileTree } from './tree';

export interface NeededPackage {
  pkg: Package;
  name: string;
  range: string;
}

export interface SetupScope {
  /** The tsconfig.json that holds the converted files. */
  tsconfig: string;
  /** The files that are Flow and will be converted, or are TypeScript already. */
  sources: readonly string[];
  /** The packages that hold them, and those around these, outermost first. */
  packages: readonly Package[];
  /** `hasSyntax` is whether a JavaScript file needs Flow's syntax stripped, now and after the migration. */
  flow: { hasSyntax: boolean };
}

export type At = Pick<Value, 'file' | 'position'>;

/** `a.ts` and `a.tsx` were both `a.js`, unless they were `a.jsx`. */
const formerNamesOf = (path: string): string[] =>
  isJavaScriptPath(path)
    ? [path]
    : [...new Set([path.replace(/tsx?$/, 'js'), path.replace(/ts(x?)$/, 'js$1')])];

export class Setup {
  readonly tsconfig: string;
  readonly packages: readonly Package[];
  readonly flow: SetupScope['flow'];
  readonly patterns: Patterns;
  /** The tool that is being asked. */
  tool = '';
  readonly findings: [path: string, Finding][] = [];
  readonly needs: NeededPackage[] = [];
  /** The packages that only Flow needed. */
  readonly obsolete = new Set<string>();
  /** For each file that changes, the tools that changed it. */
  readonly changed = new Map<string, Set<string>>();
  readonly removed = new Set<string>();
  /** For a tsconfig.json that is to be written. Undefined takes an option out. */
  compilerOptions: DataObject = {};
  /** The newest TypeScript that every tool works with, as `major.minor`. */
  newestTypeScript = Infinity;
  readonly #sources: readonly string[];

  constructor(
    readonly tree: FileTree,
    { tsconfig, sources, packages, flow }: SetupScope,
  ) {
    [this.tsconfig, this.#sources, this.packages, this.flow] = [tsconfig, sources, packages, flow];
    this.patterns = new Patterns(sources.flatMap(formerNamesOf));
  }

  sourcesIn({ directory }: Pick<Package, 'directory'>): string[] {
    return this.#sources.filter((path) => isWithin(directory, path));
  }

  hasCommonJs(pkg: Package): boolean {
    return this.sourcesIn(pkg).some((path) =>
      /\brequire\(|\bmodule\.exports\b|\bexports\.\w/.test(this.tree.textOf(path) ?? ''),
    );
  }

  get hasTypeScript(): boolean {
    return this.#sources.some(isTypeScriptPath);
  }

  report(id: keyof typeof FINDINGS, { file, position }: At, details: FindingDetails): void {
    const finding = createFinding(id, FINDINGS[id], position, { tool: this.tool, ...details });
    const isKnown = this.findings.some(
      ([path, other]) =>
        path === file.path && other.message === finding.message && other.hint === finding.hint,
    );
    if (!isKnown) this.findings.push([file.path, finding]);
  }

  /** `change` is the exact change, as a sentence. */
  byHand(at: At, change: string, cause = 'this is computed when the config runs'): void {
    this.report('edit-by-hand', at, { change, cause });
  }

  /** Merges `data` into a config, or leaves that to a person. */
  merge(config: Value, data: DataObject): void {
    const shown = JSON.stringify(data, (_, value: unknown) =>
      value instanceof RegExp ? String(value) : value,
    );
    if (shown !== '{}' && !config.merge(data)) this.byHand(config, `Add ${shown} to it.`);
  }

  /** Gives a call these options, where it lacks them. */
  giveOptions(call: Value, options: DataObject): void {
    if (call.argument(0).exists) this.merge(call.argument(0), options);
    else call.add(options);
  }

  /** Reports a package that is too old for TypeScript, at its line in package.json. */
  upgrade(pkg: Package, name: string, wanted: string, versioned = name): void {
    const at = pkg.declarerOf(name)?.dependency(name) ?? pkg.manifest;
    this.report('upgrade-needed', at, { version: String(pkg.versionOf(versioned) ?? ''), wanted });
  }

  /** Adds a development dependency, unless the package has it, beside the tool that it serves. */
  need(pkg: Package, name: string, range: string, beside: readonly string[] = []): void {
    const holder = pkg.declarerOf(...beside) ?? pkg;
    const isAsked = this.needs.some((need) => need.name === name && pkg.lineage.includes(need.pkg));
    if (!pkg.uses(name) && !isAsked) this.needs.push({ pkg: holder, name, range });
  }

  /** The types of globals, such as a test runner's, go to the top, where the compiler looks for them. */
  needTypes(pkg: Package, name: string, major: number): void {
    const top = this.packages.findLast(({ directory }) => isWithin(directory, this.tsconfig)) ?? pkg;
    this.need(top, `@types/${name}`, `^${major}.0.0`);
  }

  /** Moves a package that the project has to a newer version. */
  raise(pkg: Package, name: string, range: string, cause: string): void {
    const declarer = pkg.declarerOf(name) ?? pkg;
    if (this.needs.some((need) => need.name === name && need.pkg === declarer)) return;
    this.needs.push({ pkg: declarer, name, range });
    this.report('version-raised', declarer.dependency(name) ?? pkg.manifest, {
      name,
      from: String(pkg.versionOf(name)),
      to: range,
      cause,
    });
  }

  limitTypeScript(newest: number): void {
    this.newestTypeScript = Math.min(this.newestTypeScript, newest);
  }

  #note(path: string): void {
    this.changed.set(path, (this.changed.get(path) ?? new Set<string>()).add(this.tool));
  }

  /** With the edits that are saved so far. */
  textOf(path: string): string | undefined {
    if (this.removed.has(path)) return undefined;
    return this.changed.has(path) ? this.tree.config(path).text : this.tree.textOf(path);
  }

  /** Gives a file a whole new text, or removes it. */
  write(path: string, text: string | undefined): void {
    if (text === this.textOf(path)) return;
    if (text === undefined) this.removed.add(path);
    else this.tree.config(path).text = text;
    this.#note(path);
  }

  /** Makes the edits asked for so far. Values must then be read again. */
  save(): void {
    for (const file of this.tree.configs) if (file.save()) this.#note(file.path);
  }
}
