// Reads a tsconfig file as the project's version of TypeScript does.
import { posix, sep } from 'node:path';
import { serverFS } from 'typescript-native/fs';
import { API, type ParsedCommandLine } from 'typescript-native/sync';
import { defaultsBefore6, isAboutOlderOption, replacementsOf } from './older-options';

/** Texts that stand in for files on disk; undefined for a file that is to count as gone. */
export type Overlay = ReadonlyMap<string, string | undefined>;

export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

export interface Config {
  path: string;
  /** The major version whose defaults apply. */
  major: number;
  /** Those that it includes and that are on the disk. */
  files: readonly string[];
  /** The folders whose new files the configuration would include. */
  includedDirectories: string[];
  /** The tsconfig files of the projects that it refers to, however indirectly. */
  references: string[];
  /** What the native compiler is to read in place of tsconfig files that were written for an older one. */
  translations: Map<string, string>;
}

const NO_INPUTS = 18003;
export const NATIVE_MAJOR = 7;

export const toCompilerPath = (path: string): string => path.replaceAll(sep, '/');

function includedDirectoriesOf(path: string, { raw }: ParsedCommandLine): string[] {
  const { files, include = files ? [] : ['**/*'] } = (raw ?? {}) as { files?: string[]; include?: string[] };
  const home = posix.dirname(path);
  return include.flatMap((written) => {
    const pattern = written.replace('${configDir}', home);
    const parts = (posix.isAbsolute(pattern) ? pattern : posix.join(home, pattern)).split('/');
    const wildcard = parts.findIndex((part) => /[*?]/.test(part));
    if (wildcard >= 0) return parts.slice(0, wildcard).join('/');
    return parts.at(-1)?.includes('.') ? [] : parts.join('/').replace(/\/$/, '');
  });
}

const referencesOf = ({ projectReferences = [] }: ParsedCommandLine): string[] =>
  projectReferences.map(({ path }) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));

/** The configuration and those that it refers to. One that is missing is for the compiler to report. */
function parseAll(
  path: string,
  overlay: Overlay,
  exists: (path: string) => boolean,
): Map<string, ParsedCommandLine> {
  const api = new API({
    cwd: posix.dirname(path),
    fs: {
      readFile: (name) => (overlay.has(name) ? overlay.get(name) : serverFS.useOS),
      fileExists: (name) => (overlay.has(name) ? overlay.get(name) !== undefined : serverFS.useOS),
      getAccessibleEntries: serverFS.useOS,
      directoryExists: serverFS.useOS,
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      writeFile: serverFS.error,
      removeFile: serverFS.error,
    },
  });
  try {
    const parsed = new Map<string, ParsedCommandLine>([[path, api.parseConfigFile(path)]]);
    for (const config of parsed.values())
      for (const next of referencesOf(config))
        if (!parsed.has(next) && exists(next)) parsed.set(next, api.parseConfigFile(next));
    return parsed;
  } finally {
    api.close();
  }
}

/** The file moves aside, and one that extends it takes its place. */
function translate(path: string, text: string, config: ParsedCommandLine, major: number): [string, string][] {
  const compilerOptions = {
    ...(major < 6 && defaultsBefore6(config.options)),
    ...replacementsOf(config.options),
  };
  if (Object.keys(compilerOptions).length === 0) return [];
  const aside = `${path}.as-written.json`;
  const references = config.projectReferences?.map((reference) => ({ path: reference.path }));
  return [
    [aside, text],
    [path, JSON.stringify({ extends: aside, compilerOptions, references })],
  ];
}

/** Without a `version`, it is that of the native compiler, or 6 if the native one would refuse the options. */
export function readConfig(
  path: string,
  version: string | undefined,
  overlay: Overlay,
  read: (path: string) => string | undefined,
): Config {
  if (read(path) === undefined) throw new ConfigError(`${path} cannot be read.`);
  const parsed = parseAll(path, overlay, (each) => read(each) !== undefined);
  const own = parsed.get(path) as ParsedCommandLine;
  const isOlder = [...parsed.values()].some(
    ({ options, errors }) =>
      errors.some(isAboutOlderOption) || Object.keys(replacementsOf(options)).length > 0,
  );
  const major = version === undefined ? NATIVE_MAJOR - Number(isOlder) : parseInt(version);
  const error = own.errors.find(
    (each) => each.code !== NO_INPUTS && !(major < NATIVE_MAJOR && isAboutOlderOption(each)),
  );
  if (error) throw new ConfigError(`${error.fileName ?? path}: ${error.text}`);
  const translated = major < NATIVE_MAJOR ? [...parsed] : [];
  return {
    path,
    major,
    files: own.fileNames,
    includedDirectories: includedDirectoriesOf(path, own),
    references: [...parsed.keys()].slice(1),
    translations: new Map(
      translated.flatMap(([name, config]) => translate(name, read(name) ?? '', config, major)),
    ),
  };
}
