// Reads .flowconfig files.
import { dirname, join, resolve } from 'node:path';
import { causeOf, Refusal } from '../core/errors';
import { nearestWith, withForwardSlashes } from '../disk/paths';
import { readTextFile } from '../disk/read';

export interface NameMapper {
  /** As written, in OCaml's dialect of regular expressions. */
  pattern: string;
  regExp: RegExp;
  /** As written, with `\1` and `<PROJECT_ROOT>`. */
  replacement: string;
}

export interface FlowConfig {
  /** The folder that holds the file. */
  root: string;
  /** The lines of each section, such as `ignore`, without comments. */
  sections: ReadonlyMap<string, readonly string[]>;
  /** Every value given for each option, in order. */
  options: ReadonlyMap<string, readonly string[]>;
  /** The absolute paths in `[libs]`. Flow also reads `flow-typed` without being told. */
  libs: readonly string[];
  nameMappers: readonly NameMapper[];
  /** Whether `[ignore]` matches an absolute path. */
  ignores(path: string): boolean;
}

export const PROJECT_ROOT = '<PROJECT_ROOT>';

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** In OCaml's dialect `\(`, `\|` and `\)` are the operators, and the bare characters stand for themselves. */
export function regExpSourceOf(pattern: string, root: string): string {
  return pattern.replace(/<PROJECT_ROOT>|\[\^?\]?[^\]]*\]|\\.|[(|){}]/g, (token) => {
    if (token === PROJECT_ROOT) return escapeRegExp(withForwardSlashes(root));
    if (token.startsWith('[')) return `[${token.slice(1, -1).replace(/[\\\]]/g, '\\$&')}]`;
    if (token.length === 1) return `\\${token}`;
    return /[(|)]|[ac-zA-Z]/.test(token) ? token.slice(1) : token;
  });
}

function compile(pattern: string, root: string): RegExp {
  try {
    return new RegExp(`^(?:${regExpSourceOf(pattern, root)})`);
  } catch {
    throw new Refusal(`${join(root, '.flowconfig')}: \`${pattern}\` is not a valid regular expression.`);
  }
}

function matcherOf(pattern: string, root: string): (path: string) => boolean {
  if (!pattern.startsWith('glob:')) {
    const regExp = compile(pattern, root);
    return (path) => regExp.test(path);
  }
  const picomatch = require('picomatch') as typeof import('picomatch');
  const matches = picomatch(pattern.replace(/^glob:\s*(<PROJECT_ROOT>\/)?/, ''), { dot: true });
  return (path) => matches(path.slice(root.length + 1));
}

function readSections(text: string): Map<string, string[]> {
  const sections = new Map<string, string[]>();
  let current: string[] = [];
  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    const name = /^\[(\w+)\]$/.exec(line)?.[1];
    if (name) sections.set(name, (current = sections.get(name) ?? []));
    else if (line !== '' && !/^(#|;|\u{1F4A9})/u.test(line)) current.push(line);
  }
  return sections;
}

function readOptions(lines: readonly string[]): Map<string, string[]> {
  const options = new Map<string, string[]>();
  for (const line of lines) {
    const [, name, value] = /^([^=]+?)\s*=\s*(.*)$/.exec(line) ?? [];
    if (name && value !== undefined) options.set(name, [...(options.get(name) ?? []), value]);
  }
  return options;
}

function readNameMapper(value: string, root: string): NameMapper[] {
  const [, , pattern, , replacement] = /^(['"])(.*)\1\s*->\s*(['"])(.*)\3$/.exec(value) ?? [];
  if (pattern === undefined || replacement === undefined) return [];
  return [{ pattern, regExp: compile(pattern, root), replacement }];
}

export function parseFlowConfig(text: string, root: string): FlowConfig {
  const sections = readSections(text);
  const options = readOptions(sections.get('options') ?? []);
  const rules = (sections.get('ignore') ?? []).map((line) => ({
    isException: line.startsWith('!'),
    matches: matcherOf(line.replace(/^!/, ''), root),
  }));
  return {
    root,
    sections,
    options,
    libs: (sections.get('libs') ?? []).map((line) => resolve(root, line.replace(PROJECT_ROOT, '.'))),
    nameMappers: (options.get('module.name_mapper') ?? []).flatMap((value) => readNameMapper(value, root)),
    ignores: (path) =>
      rules.findLast(({ matches }) => matches(withForwardSlashes(path)))?.isException === false,
  };
}

/** Throws a Refusal that names the file. */
export function readFlowConfig(path: string): FlowConfig {
  let text: string;
  try {
    text = readTextFile(path).text;
  } catch (error) {
    throw new Refusal(`${path}: ${causeOf(error)}`);
  }
  return parseFlowConfig(text, dirname(path));
}

/** The .flowconfig in `directory` or the nearest one above it. */
export function findFlowConfig(directory: string): FlowConfig | undefined {
  const root = nearestWith('.flowconfig', resolve(directory));
  return root === undefined ? undefined : readFlowConfig(join(root, '.flowconfig'));
}

/** What a specifier becomes under each name mapper that matches it, in order. */
export function mappedNames({ nameMappers, root }: FlowConfig, specifier: string): string[] {
  return nameMappers.flatMap(({ regExp, replacement }) => {
    const match = regExp.exec(specifier);
    if (!match) return [];
    const mapped = replacement.replace(/\\(\d)|<PROJECT_ROOT>/g, (_, group?: string) =>
      group === undefined ? root : (match[Number(group)] ?? ''),
    );
    return [mapped + specifier.slice(match[0].length)];
  });
}
