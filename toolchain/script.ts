// A script of package.json, as commands and words that can be changed one by one. All else stays as it was typed.
import { basename } from 'node:path';
import { applyEdits, type TextEdit } from './config/lists';
import type { Value } from './config/value';

export interface Word {
  /** Without its quotes. */
  text: string;
  start: number;
  end: number;
}

const TOKEN =
  /(&&|\|\||[;|\n()]|&(?!>))|((?:"(?:\\.|[^"\\])*"|'[^']*'|\$\([^)]*\)|\\.|[<>]&|[^\s"';|&()\\])+)/gs;
const WRAPPERS = /^(cross-env|env|npx|exec|dlx|node|time|nyc|c8|shx|dotenv|xvfb-run|run|-.*|\w+=.*)$/;
const CLIENTS = /^(npm|yarn|pnpm)$/;

const unquoted = (raw: string): string => raw.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'/gs, '$1$2');

export class Command {
  constructor(
    readonly script: Script,
    readonly words: readonly Word[],
  ) {}

  /** The arguments, if it runs one of these programs. */
  argumentsOf(...programs: string[]): Word[] | undefined {
    let mayBeScript = false;
    for (const [index, { text }] of this.words.entries()) {
      const name = basename(text).replace(/\.[cm]?js$/, '');
      if (mayBeScript && this.script.siblings.includes(text) && text !== this.script.name) return undefined;
      if (programs.includes(name)) return this.words.slice(index + 1);
      if (CLIENTS.test(text)) mayBeScript = true;
      else if (!WRAPPERS.test(text) && !/^--?[\w-]+$/.test(this.words[index - 1]?.text ?? ''))
        return undefined;
    }
    return undefined;
  }

  /** The values of a flag, written `--flag value` or `--flag=value`. */
  valuesOf(...flags: string[]): Word[] {
    return this.words.flatMap((word, index) => {
      if (flags.includes(word.text)) return this.words[index + 1] ?? [];
      const flag = flags.find((each) => word.text.startsWith(`${each}=`));
      return flag
        ? { text: word.text.slice(flag.length + 1), start: word.start + flag.length + 1, end: word.end }
        : [];
    });
  }

  has(...flags: string[]): boolean {
    return this.words.some(({ text }) => flags.includes(text.split('=')[0] ?? ''));
  }

  /** Keeps the word's quotes. With `quote`, a bare word gets some. */
  replace({ start, end }: Word, text: string, { quote = false } = {}): void {
    const mark = /^["']/.exec(this.script.text.slice(start))?.[0] ?? (quote ? '"' : '');
    this.script.edit({ start, end, text: mark + text + mark });
  }

  insertAfter({ end }: Word, text: string): void {
    this.script.edit({ start: end, end, text: ` ${text}` });
  }

  removeWord(word: Word): void {
    this.script.edit({
      start: this.words.findLast(({ end }) => end < word.start)?.end ?? word.start,
      end: word.end,
      text: '',
    });
  }

  /** Removes the flag whose value this is. */
  removeFlag(value: Word): void {
    const flag = this.words.findLast(({ start }) => start < value.start);
    if (flag) this.removeWord({ ...flag, end: value.end });
  }

  /** Adds arguments at the end, before any redirection. */
  append(text: string): void {
    const stop = this.words.findIndex((word) => /^(\d?[<>]|--$)/.test(word.text));
    const at = this.words.at(stop > 0 ? stop - 1 : -1)?.end ?? 0;
    this.script.edit({ start: at, end: at, text: ` ${text}` });
  }

  /** Runs another command first. */
  precede(text: string): void {
    const at = this.words[0]?.start ?? 0;
    this.script.edit({ start: at, end: at, text: `${text} && ` });
  }

  /** Puts another command in its place. */
  become(text: string): void {
    this.script.edit({ start: this.words[0]?.start ?? 0, end: this.words.at(-1)?.end ?? 0, text });
  }

  remove(): void {
    this.script.remove(this);
  }
}

export class Script {
  readonly text: string;
  readonly commands: Command[] = [];
  readonly #edits: TextEdit[] = [];
  readonly #removed = new Set<Command>();

  constructor(
    readonly name: string,
    readonly value: Value,
    /** The names of all the package's scripts. */
    readonly siblings: readonly string[],
  ) {
    this.text = value.text ?? '';
    const commands: Word[][] = [[]];
    for (const { 0: raw, 1: separator, index: start } of this.text.matchAll(TOKEN)) {
      if (separator) commands.push([]);
      else commands.at(-1)?.push({ text: unquoted(raw), start, end: start + raw.length });
    }
    for (const words of commands) if (words.length > 0) this.commands.push(new Command(this, words));
  }

  get isEmptied(): boolean {
    return this.commands.length > 0 && this.#removed.size === this.commands.length;
  }

  edit(edit: TextEdit): void {
    this.#edits.push(edit);
    this.#store();
  }

  remove(command: Command): void {
    this.#removed.add(command);
    if (this.isEmptied) this.value.remove();
    else this.#store();
  }

  /** A command goes with the separator after it, or, at the end, with the one before it. */
  #removalOf(command: Command): TextEdit {
    const index = this.commands.indexOf(command);
    const isAtEnd = this.commands.slice(index).every((each) => this.#removed.has(each));
    const [start, end] = isAtEnd
      ? [this.commands[index - 1]?.words.at(-1)?.end, command.words.at(-1)?.end]
      : [command.words[0]?.start, this.commands[index + 1]?.words[0]?.start];
    return { start: start ?? 0, end: end ?? 0, text: '' };
  }

  #store(): void {
    this.value.replace(
      applyEdits(this.text, [...this.#edits, ...[...this.#removed].map((each) => this.#removalOf(each))]),
    );
  }
}
