// Reads .flowconfig files.
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, Refusal } from '../core/errors';
import { isWithin } from '../disk/paths';
import { readTextFile } from '../disk/read';
import { areGlobs, matchesRules, PROJECT_ROOT, regExpOf, rulesOf, type Rule } from './flow-patterns';
import { flowVersionOf, minorOf } from './flow-version';

export { PROJECT_ROOT };

export interface NameMapper {
  /** As written, in OCaml's dialect of regular expressions. */
  pattern: string;
  regExp: RegExp;
  /** As written, with `\1` and `<PROJECT_ROOT>`. */
  replacement: string;
}

/** Every path is absolute. */
export interface FlowConfig {
  /** The folder that holds the file. */
  root: string;
  /** Why the file could not be read, with its name. The rest is then as for an empty one. */
  problem?: string;
  /** The project's version of Flow, such as `0.250.1`, if anything tells. */
  version: string | undefined;
  /** The lines of each section, such as `ignore`, without comments. */
  sections: ReadonlyMap<string, readonly string[]>;
  /** Every value given for each option, in order. */
  options: ReadonlyMap<string, readonly string[]>;
  /** The paths in `[libs]`. Flow also reads `flow-typed` without being told. */
  libs: readonly string[];
  /** The folders, such as `@flowtyped`, whose files give the types of the packages of the same name. */
  declarationDirectories: readonly string[];
  /** The extensions of the files that Flow reads. */
  extensions: readonly string[];
  /** The names that `suppress_type` makes aliases of `any`. */
  suppressTypes: readonly string[];
  nameMappers: readonly NameMapper[];
  ignoreRules: readonly Rule[];
  /** Whether `[ignore]` matches a file, or `[include]` must and does not. */
  ignores(path: string): boolean;
  /** Whether `[untyped]` matches: Flow reads the file as if it had `@noflow`. */
  isUntyped(path: string): boolean;
  /** Whether `[declarations]` matches: Flow uses the file's types, and reports no error in it. */
  isUnchecked(path: string): boolean;
  /** Whether `all=true` has Flow check a file without a pragma. */
  checksWithoutPragma(path: string): boolean;
}

const DEFAULT_EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.json'];
const SWITCHES = ['all', 'exact_by_default', 'files.implicitly_include_root'];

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

/** A line that starts with `(name=group)` holds for a share of the machines. The largest group stands for all. */
function applyRollouts(sections: Map<string, string[]>): void {
  const chosen = [...readOptions(sections.get('rollouts') ?? [])].map(([name, [groups = '']]) => {
    const [largest = ''] = groups.split(',').sort((a, b) => parseInt(b) - parseInt(a));
    return `(${name}=${largest.replace(/.*%/, '').trim()})`;
  });
  for (const [name, lines] of sections) {
    const kept = lines.flatMap((line) => {
      const condition = /^\([\w.]+=[\w.]+\)/.exec(line)?.[0];
      if (condition === undefined) return line;
      return chosen.includes(condition) ? line.slice(condition.length).trim() : [];
    });
    sections.set(name, kept);
  }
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
  return [{ pattern, regExp: regExpOf(pattern, root), replacement }];
}

/** Flow refuses `True`, `"true"` and a comment after the value, and to read them as false would be a guess. */
function checkSwitches(options: FlowConfig['options'], root: string): void {
  for (const name of SWITCHES) {
    const value = options.get(name)?.at(-1) ?? 'false';
    if (value !== 'true' && value !== 'false')
      throw new Refusal(`${join(root, '.flowconfig')}: \`${name}\` must be true or false, not \`${value}\`.`);
  }
}

/** Throws a Refusal that names the file. */
export function parseFlowConfig(text: string, root: string): FlowConfig {
  const sections = readSections(text);
  applyRollouts(sections);
  const section = (name: string): readonly string[] => sections.get(name) ?? [];
  const options = readOptions(section('options'));
  checkSwitches(options, root);
  const isSet = (name: string, value: string): boolean => options.get(name)?.at(-1) === value;
  // A library for one of several projects is written `'project' -> 'path'`.
  const pathOf = (line: string): string =>
    resolve(root, line.replace(/^'[^']*'\s*->\s*'([^']*)'$/, '$1').replace(PROJECT_ROOT, '.'));

  const version = flowVersionOf(root, section('version')[0]);
  const usesGlobs = areGlobs(section('ignore'), section('include'), minorOf(version));
  const ignoreRules = rulesOf(section('ignore'), usesGlobs ? 'glob' : 'regexp', root);
  const includeRules = isSet('files.implicitly_include_root', 'false')
    ? rulesOf(section('include'), usesGlobs ? 'glob' : 'path', root)
    : undefined;
  const untypedRules = rulesOf(section('untyped'), 'regexp', root);
  const uncheckedRules = rulesOf(section('declarations'), 'regexp', root);
  const extensions = options.get('module.file_ext') ?? DEFAULT_EXTENSIONS;
  const declarationDirectories = (options.get('module.declaration_dirnames') ?? ['@flowtyped']).map(pathOf);
  const isIncluded = (path: string): boolean =>
    !includeRules ||
    matchesRules(includeRules, path) ||
    declarationDirectories.some((directory) => isWithin(directory, path));
  return {
    root,
    version,
    sections,
    options,
    libs: section('libs').map(pathOf),
    declarationDirectories,
    extensions,
    suppressTypes: options.get('suppress_type') ?? [],
    nameMappers: (options.get('module.name_mapper') ?? []).flatMap((value) => readNameMapper(value, root)),
    ignoreRules,
    ignores: (path) => matchesRules(ignoreRules, path) || !isIncluded(path),
    isUntyped: (path) => matchesRules(untypedRules, path),
    isUnchecked: (path) => matchesRules(uncheckedRules, path),
    checksWithoutPragma: (path) =>
      isSet('all', 'true') &&
      // Flow passes over hidden files, such as .eslintrc.js.
      !basename(path).startsWith('.') &&
      extensions.some((extension) => path.endsWith(extension)) &&
      !matchesRules(untypedRules, path),
  };
}

/** Never throws: only the files that the configuration governs suffer from its `problem`. */
export function readFlowConfig(path: string): FlowConfig {
  try {
    return parseFlowConfig(readTextFile(path).text, dirname(path));
  } catch (error) {
    const problem = error instanceof Refusal ? error.message : `${path}: ${causeOf(error)}.`;
    return { ...parseFlowConfig('', dirname(path)), problem };
  }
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
