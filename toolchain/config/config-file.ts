// One configuration file: JavaScript, JSON with or without comments, or YAML. It is parsed, and never executed.
import type { Node } from '../../core/ast';
import { causeOf, ConversionError, type Position } from '../../core/errors';
import { parseSource, type Source } from '../../core/source';
import { detectStyle } from '../../core/style';
import { applyEdits, editsOfList, type List, type ListChanges, type TextEdit } from './lists';
import { print, type Data, type ConfigStyle } from './print';
import { yamlAsJson, yamlWith } from './yaml';

type Format = 'code' | 'json' | 'yaml';

function formatOf(path: string, text: string): Format {
  if (/\.[cm]?[jt]sx?$/.test(path)) return 'code';
  if (/\.ya?ml$/.test(path)) return 'yaml';
  return /\.json[c5]?$/.test(path) || /^\s*[{[/]/.test(text) ? 'json' : 'yaml';
}

/** Edits are gathered against one parse, and made together by `save`. */
export class ConfigFile {
  readonly format: Format;
  #text: string;
  #parsed?: Source | ConversionError;
  readonly #replacements = new Map<string, TextEdit>();
  readonly #lists = new Map<List, ListChanges>();
  readonly #spread = new Map<number, { end: number; first: Set<string>; last: Set<string> }>();

  constructor(
    readonly path: string,
    text: string,
    /** Finds the project's file that a relative specifier in this one names. */
    readonly neighbour: (specifier: string) => ConfigFile | undefined = () => undefined,
  ) {
    this.#text = text;
    this.format = formatOf(path, text);
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    this.#text = text;
    this.#parsed = undefined;
  }

  #parse(): Source | ConversionError {
    try {
      if (this.format === 'code') return parseSource(this.#text, this.path, { commentTypes: false });
      const json = this.format === 'yaml' ? yamlAsJson(this.#text) : this.#text;
      // In parentheses, JSON with comments is JavaScript.
      return parseSource(`(${json.trim() === '' ? '{}' : json}\n)`, 'config.js', { commentTypes: false });
    } catch (error) {
      if (error instanceof ConversionError) return error;
      const [at] = (error as { linePos?: { line: number; col: number }[] }).linePos ?? [];
      return new ConversionError(
        'syntax-error',
        causeOf(error).split('\n')[0] ?? '',
        at && { line: at.line, column: at.col },
      );
    }
  }

  get source(): Source | undefined {
    this.#parsed ??= this.#parse();
    return this.#parsed instanceof ConversionError ? undefined : this.#parsed;
  }

  /** Why the file could not be parsed, once that was tried. */
  get error(): ConversionError | undefined {
    return this.#parsed instanceof ConversionError ? this.#parsed : undefined;
  }

  get layout(): ConfigStyle {
    const newline = this.#text.includes('\r\n') ? '\r\n' : '\n';
    const style = this.source
      ? detectStyle(this.source)
      : ({ quote: "'", indent: '  ', semicolon: ';', braceSpace: ' ' } as const);
    const trailingComma = /,\s*\n\s*[\]}]/.test(this.#text) ? ',' : '';
    const braceSpace = /\{[\w"']/.test(this.#text.replaceAll(/\$\{|[./]\{/g, '')) ? style.braceSpace : ' ';
    return this.format === 'code'
      ? { ...style, isJson: false, newline, trailingComma, braceSpace }
      : { ...style, quote: '"', isJson: true, newline, trailingComma: '', braceSpace };
  }

  positionOf(node: Node | undefined): Position {
    if (!node || !this.source) return { line: 1, column: 1 };
    if (this.format !== 'yaml') return this.source.positionAt(node.range[0]);
    const [word = ''] = /[\w@./*-]+/.exec(this.source.textOf(node)) ?? [];
    return {
      line: Math.max(1, this.#text.split('\n').findIndex((line) => line.includes(word)) + 1),
      column: 1,
    };
  }

  edit(edit: TextEdit): void {
    this.#replacements.set(`${edit.start}:${edit.end}:${edit.start === edit.end ? edit.text : ''}`, edit);
  }

  replace(node: Node, data: Data): void {
    const [start, end] = node.range;
    this.edit({
      start,
      end,
      text: print(
        data,
        this.layout,
        this.source?.isMultiline(node) ? this.source.indentAt(start) : undefined,
      ),
    });
  }

  #changesOf(list: List): ListChanges {
    const changes = this.#lists.get(list) ?? { added: [], removed: new Set() };
    this.#lists.set(list, changes);
    return changes;
  }

  /** A list that several configs share is reached several times, and gains each member once. */
  add(list: List, member: ListChanges['added'][number]): void {
    const { added } = this.#changesOf(list);
    if (!added.some(({ print }) => print() === member.print())) added.push(member);
  }

  /** Adds to a list that is computed, by spreading it into a new one. */
  addAround({ range: [start, end] }: Node, data: Data, where: 'first' | 'last'): void {
    const around = this.#spread.get(start) ?? { end, first: new Set(), last: new Set() };
    this.#spread.set(start, around);
    around[where].add(print(data, this.layout));
  }

  remove(list: List, member: Node): void {
    this.#changesOf(list).removed.add(member);
  }

  /** Makes the edits, after which values read earlier are void. Tells whether the text changed. */
  save(): boolean {
    for (const [start, { end, first, last }] of this.#spread) {
      this.edit({ start, end: start, text: `[${[...first, '...'].join(', ')}` });
      this.edit({ start: end, end, text: `${['', ...last].join(', ')}]` });
    }
    this.#spread.clear();
    if (this.#replacements.size + this.#lists.size === 0 || !this.source) return false;
    const { source, layout } = this;
    const lists = [...this.#lists].flatMap(([list, changes]) => editsOfList(source, list, changes, layout));
    const edited = applyEdits(source.text, [...this.#replacements.values(), ...lists]);
    this.#replacements.clear();
    this.#lists.clear();
    if (edited === source.text) return false;
    const text = this.format === 'code' ? edited : edited.slice(1, -2);
    this.text = this.format === 'yaml' ? yamlWith(this.#text, text) : text;
    if (!this.source) throw new Error(`An edit would break ${this.path}: ${this.error?.message}`);
    return true;
  }
}
