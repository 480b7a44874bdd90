import { basename } from 'node:path';
import type { Node, NodeType } from './ast';
import { Edits } from './edits';
import { extensionFor, type Extension } from './extension';
import { Facts } from './facts/facts';
import { File, type Matches } from './file';
import type { Finding } from './findings';
import { Needs, placeForDeclarations, withDeclarations } from './needs';
import { Renderer } from './render';
import { DEFAULT_SETTINGS, type Modules, type Settings } from './settings';
import type { Source } from './source';
import { detectStyle, type Style } from './style';
import type { TransformDefinition } from './transform';

export type Collect = <T extends NodeType>(nodes: readonly Node<T>[]) => Matches<T>;

export interface SessionOptions {
  settings?: Partial<Settings>;
  /** The rest of the project. Without it, nothing is known of imported names. */
  modules?: Modules;
  /** The file is a library definition, whose declarations are global. */
  isLibdef?: boolean;
  /** Makes what `file.find` returns. */
  collect?: Collect;
}

/** The state that all transforms of one file share. */
export class Session {
  readonly edits: Edits;
  readonly facts: Facts;
  readonly settings: Settings;
  readonly extension: Extension;
  readonly isLibdef: boolean;
  readonly collect: Collect;
  readonly findings: Finding[] = [];
  #style?: Style;

  constructor(
    readonly source: Source,
    { settings, modules, isLibdef = false, collect }: SessionOptions,
  ) {
    this.edits = new Edits(source);
    this.facts = new Facts(modules);
    this.settings = { ...DEFAULT_SETTINGS, ...settings };
    const extension = extensionFor(source, isLibdef);
    this.extension = extension === '.ts' && this.settings.alwaysTsx ? '.tsx' : extension;
    this.isLibdef = isLibdef;
    this.collect = collect ?? ((nodes) => nodes.map((node) => ({ node })));
  }

  get style(): Style {
    return (this.#style ??= detectStyle(this.source));
  }

  get isDeclarationFile(): boolean {
    return this.extension.startsWith('.d.');
  }

  run(transform: TransformDefinition): void {
    transform.run(new File(this, transform.name, transform.findings ?? {}));
  }

  /** An import declaration would hide a library definition's globals, and make compilers treat CommonJS as a module. */
  #mayImport(): boolean {
    const { source } = this;
    if (this.isLibdef) return false;
    if (source.program.body.some(({ type }) => /^(Import|Export|DeclareExport)/.test(type))) return true;
    return (
      !this.isDeclarationFile && !/\b(exports|require)\b/.test(source.text) && !source.has('DeclareModule')
    );
  }

  render(): string {
    const { source } = this;
    const edits = this.edits.sorted();
    const needs = new Needs(
      source,
      () => this.style,
      () => this.#mayImport(),
      this.isLibdef ? `_${basename(source.path).split('.')[0]?.replace(/\W/g, '_')}` : '',
    );
    const renderer = new Renderer(source, edits, needs);
    let place = placeForDeclarations(source);
    for (const { start, end } of edits) if (start < place && place < end) place = end;

    const head = renderer.renderStretch(0, place, false);
    const body = renderer.renderStretch(place, source.text.length, true);
    const appended = this.edits.appended().map((statement) => renderer.renderAddition(statement));
    const text = withDeclarations(source, [head, body], needs.declarations(), source.newlineAt(place));
    if (appended.length === 0) return text;

    const last = source.newlineAt(source.text.length);
    const statements = appended.join(last);
    return /[\r\n]$/.test(text.slice(-1)) ? text + statements + last : text + last + statements;
  }
}
