// What the tools ask for, besides the edits that they make to their configs.
import { createFinding, type Finding, type FindingDetails } from '../core/findings';
import type { DataObject } from './config/print';
import type { Value } from './config/value';
import { FINDINGS } from './findings';
import type { Package } from './package';

export interface Need {
  pkg: Package;
  name: string;
  range: string;
}

/** What is left of Flow in the project. */
export interface FlowLeft {
  /** Whether a JavaScript file still has syntax that a compiler must strip. */
  hasSyntax: boolean;
}

export class Setup {
  /** The tool that is being asked. */
  tool = '';
  readonly findings: [path: string, Finding][] = [];
  readonly needs: Need[] = [];
  /** The packages that only Flow needed. */
  readonly obsolete = new Set<string>();
  /** New texts, or undefined for a file to remove, with the tool that asked. */
  readonly files = new Map<string, { text: string | undefined; tool: string }>();
  /** For a tsconfig.json that is to be written. Undefined takes an option out. */
  compilerOptions: DataObject = {};
  /** The newest TypeScript that every tool works with, as `major.minor`. */
  newestTypeScript = Infinity;

  constructor(
    /** The tsconfig.json that holds the converted files. */
    readonly tsconfig: string,
    readonly flow: FlowLeft = { hasSyntax: true },
  ) {}

  report(
    id: keyof typeof FINDINGS,
    { file, position }: Pick<Value, 'file' | 'position'>,
    details: FindingDetails,
  ): void {
    const finding = createFinding(id, FINDINGS[id], position, { tool: this.tool, ...details });
    const isKnown = this.findings.some(
      ([path, other]) => path === file.path && JSON.stringify(other) === JSON.stringify(finding),
    );
    if (!isKnown) this.findings.push([file.path, finding]);
  }

  /** `change` is the exact change, as a sentence. */
  byHand(
    at: Pick<Value, 'file' | 'position'>,
    change: string,
    cause = 'this is computed when the config runs',
  ): void {
    this.report('edit-by-hand', at, { change, cause });
  }

  /** Merges `data` into a config, or leaves that to a person. */
  merge(config: Value, data: DataObject): void {
    if (!config.merge(data)) this.byHand(config, `Add ${JSON.stringify(data)} to it.`);
  }

  /** Reports a package that is too old for TypeScript, at its line in package.json. */
  upgrade(pkg: Package, name: string, wanted: string): void {
    const at = pkg.declarerOf(name)?.dependency(name) ?? pkg.manifest;
    this.report('upgrade-needed', at, { version: String(pkg.versionOf(name) ?? ''), wanted });
  }

  /** Adds a development dependency, unless the package has it, beside the tool that it serves. */
  need(pkg: Package, name: string, range: string, beside: readonly string[] = []): void {
    if (!pkg.uses(name)) this.needs.push({ pkg: pkg.declarerOf(...beside) ?? pkg, name, range });
  }

  limitTypeScript(newest: number): void {
    this.newestTypeScript = Math.min(this.newestTypeScript, newest);
  }

  write(path: string, text: string | undefined): void {
    this.files.set(path, { text, tool: this.tool });
  }
}
