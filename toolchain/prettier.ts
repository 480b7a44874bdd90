// Formatting. Versions of Prettier differ in what they write, so it is the project's own, or none.
import { basename, dirname, join } from 'node:path';
import { causeOf } from '../core/errors';
import type { Finding } from '../core/findings';
import { verifySameRuntime } from '../core/verify/verify';
import { ancestorsOf, familyOf, isTypeScriptPath, nearestWith } from '../disk/paths';
import { Listings, readIfPossible } from '../disk/read';
import { installedAt, readJson, Version } from './versions';

type Prettier = typeof import('prettier');

export interface FormatOptions {
  /** Execute nothing of the project's: neither its Prettier, nor a config that is code, nor a plugin. */
  dryRun?: boolean | undefined;
}

const CONFIG = /^(\.prettierrc(\..*)?|prettier\.config\..*)$/;
const IS_CODE = /\.[cm]?[jt]s$/;

interface Manifest {
  prettier?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const manifestIn = (directory: string): Manifest => readJson<Manifest>(join(directory, 'package.json')) ?? {};

/** Found without Prettier, which would run a config to see whether it is one. */
function configOf(directory: string): { path: string; isCode: boolean } | undefined {
  for (const each of ancestorsOf(directory)) {
    const { prettier } = manifestIn(each);
    if (prettier !== undefined)
      return { path: join(each, 'package.json'), isCode: typeof prettier === 'string' };
    const name = [...new Listings().of(each).keys()].find((entry) => CONFIG.test(entry));
    if (name)
      return {
        path: join(each, name),
        isCode:
          IS_CODE.test(name) ||
          /^\s*["']?[\w@.][^:\n]*$/.test(readIfPossible(join(each, name))?.text.trim() ?? ''),
      };
  }
  return undefined;
}

const declaredVersionIn = (directory: string): string | undefined =>
  ancestorsOf(directory)
    .map(manifestIn)
    .map(({ dependencies, devDependencies }) => devDependencies?.prettier ?? dependencies?.prettier)
    .find(Boolean);

/** Whether the project formats a folder with a Prettier that is installed. */
export function usesPrettier(directory: string): boolean {
  return (
    (configOf(directory) !== undefined || declaredVersionIn(directory) !== undefined) &&
    installedAt(directory, 'prettier') !== undefined
  );
}

/** Throws, with the cause, where no Prettier may be used. flowshift's own stands in for one of the same release. */
function prettierFor(directory: string, { dryRun }: FormatOptions): Prettier {
  const installed = installedAt(directory, 'prettier');
  const wanted = Version.of(
    installed
      ? readJson<{ version: string }>(join(installed, 'package.json'))?.version
      : declaredVersionIn(directory),
  );
  if (wanted?.isBelow(2)) throw new Error(`the project's Prettier ${wanted} cannot read today's TypeScript`);
  if (installed && !dryRun) return require(installed) as Prettier;
  if (dryRun && configOf(directory)?.isCode)
    throw new Error('its config is code, which a dry run does not execute');
  const own = require('prettier') as Prettier;
  const { major, minor } = Version.of(own.version) ?? {};
  if (!wanted || (wanted.major === major && wanted.minor === minor)) return own;
  throw new Error(
    installed
      ? "a dry run does not execute the project's Prettier"
      : `the project's Prettier ${wanted} is not installed`,
  );
}

async function isIgnored(prettier: Prettier, path: string): Promise<boolean> {
  const directory = nearestWith('.prettierignore', dirname(path));
  if (directory === undefined) return false;
  const { javaScript, declarations } = familyOf(path);
  const names = [
    path,
    ...(!isTypeScriptPath(path)
      ? []
      : path === declarations[1]
        ? [declarations[0], ...javaScript]
        : javaScript),
  ];
  const options = { ignorePath: join(directory, '.prettierignore'), resolveConfig: false };
  const infos = await Promise.all(names.map((name) => prettier.getFileInfo(name, options)));
  return infos.some(({ ignored }) => ignored);
}

async function format(code: string, path: string, options: FormatOptions): Promise<string> {
  const prettier = prettierFor(dirname(path), options);
  if (await isIgnored(prettier, path)) return code;
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  if (options.dryRun && config?.plugins?.length)
    throw new Error('its config has plugins, which a dry run does not execute');
  // A plugin's name is taken from the working directory, and the project may be elsewhere.
  const plugins = config?.plugins?.map((plugin) =>
    typeof plugin === 'string' && !/^[./]/.test(plugin)
      ? require.resolve(plugin, { paths: [dirname(path)] })
      : plugin,
  );
  // A Flow project's config often names Flow's parser. Formatting a template's contents would change a string.
  const fixed = isTypeScriptPath(path)
    ? ({ parser: 'typescript', embeddedLanguageFormatting: 'off' } as const)
    : {};
  return prettier.format(code, {
    endOfLine: 'auto',
    ...config,
    ...(plugins && { plugins }),
    ...fixed,
    filepath: path,
  });
}

/**
 * Formats the TypeScript that is to be at `path` with the project's config, and verifies that it still runs the same.
 * If either fails, the code comes back as it was, with a finding.
 */
export async function formatWithPrettier(
  code: string,
  path: string,
  options: FormatOptions = {},
): Promise<{ code: string; findings: Finding[] }> {
  try {
    const formatted = await format(code, path, options);
    if (formatted !== code) verifySameRuntime(code, formatted, path);
    return { code: formatted, findings: [] };
  } catch (error) {
    const message = `Prettier's formatting was not applied: ${causeOf(error).split('\n')[0]}`;
    const hint = 'Run Prettier on the file yourself, and review what it changes.';
    return { code, findings: [{ id: 'not-formatted', severity: 'info', line: 1, column: 1, message, hint }] };
  }
}

/** True also where Prettier cannot read the text, which says nothing of its layout. */
export const isFormatted = (text: string, path: string): Promise<boolean> =>
  format(text, path, {}).then(
    (formatted) => formatted === text,
    () => true,
  );

/** An edited config is formatted if it was so before. */
export async function formatEdited(path: string, before: string | undefined, after: string): Promise<string> {
  if (!usesPrettier(dirname(path)) || basename(path) === 'package.json') return after;
  try {
    return before === undefined || (await format(before, path, {})) === before
      ? await format(after, path, {})
      : after;
  } catch {
    // Prettier has no parser for such a file, or cannot be used here; the edit is laid out like its surroundings.
    return after;
  }
}
