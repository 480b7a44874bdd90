// Judges the mentions of single files: specifiers and paths.
import { basename, dirname, extname, resolve } from 'node:path';
import { hasPlatformVariant } from '../../core/specifiers';
import { familyOf, isJavaScriptPath, isTypeScriptPath, stemOf } from '../../disk/paths';
import { DOUBTS, type Mention } from '../../project/mentions/mention';
import { isConfig, isScript } from '../../project/mentions/roles';
import type { Search, Verdict } from './verdict';

const LAST_EXTENSION = /\.\w+(?:\.flow)?(?=\W*$)/;

const extensionOf = (output: string): string => output.slice(stemOf(output).length);

export function judgeSpecifier({ path, text, renames }: Search, mention: Mention): Verdict | undefined {
  const { project } = renames.repository;
  const { value, range } = mention;
  const shortened = stemOf(value);
  // Node needs these extensions, and TypeScript maps them.
  if (
    !value.includes('/') ||
    /\.([cm]js|flow)$/.test(value) ||
    project.settingsOf(path).keepSpecifierExtensions
  )
    return undefined;
  const found = project.resolution(value, path);
  if (found?.via !== 'path') return undefined;
  const file = stemOf(found.path) + extname(value);
  const output = renames.outputs.get(file);
  if (output === undefined) return undefined;
  const isAmbiguous =
    project.resolve(shortened, path) !== found.path ||
    hasPlatformVariant(shortened, (specifier) => project.resolve(specifier, path));
  const replacement = text.slice(...range).replace(LAST_EXTENSION, isAmbiguous ? extensionOf(output) : '');
  return { mention, file, replacement };
}

/** Flow finds the declarations of a converted package only through a `main` without an extension. */
function judgeWorkspaceMain(search: Search, mention: Mention): Verdict | undefined {
  const { path, renames, stays } = search;
  const { project } = renames.repository;
  const stem = stemOf(mention.value);
  const file = resolve(dirname(path), mention.value);
  if (hasPlatformVariant(`./${stem}`, (specifier) => project.resolve(specifier, path)))
    return judgeFile(search, mention);
  if (stem !== mention.value) {
    const verdict = judgeFile(search, mention);
    return verdict && renames.isFlowLeft(stays) ? { ...verdict, replacement: stem } : verdict;
  }
  const { javaScript, typeScript } = familyOf(`${file}.js`);
  const output = [
    ...javaScript.map((each) => renames.outputs.get(each)),
    ...typeScript.filter((each) => project.has(each)),
  ].find(Boolean);
  if (output === undefined || !/\w\//.test(stem) || renames.isFlowLeft(stays)) return undefined;
  return { mention, file: output, replacement: stem + extensionOf(output) };
}

/** A build script may put a file's bare name behind a folder that it works out. */
function onlyFileNamed({ path, renames }: Search, name: string): string | undefined {
  const directory = renames.repository.packageDirectoryOf(dirname(path));
  const isBuild = isJavaScriptPath(path) && (isScript(path, directory) || isConfig(path, directory));
  if (!isBuild || name.includes('/')) return undefined;
  const [only, second] = [...renames.below(directory), ...renames.othersBelow(directory)].filter(
    (each) => basename(each) === name,
  );
  return second === undefined ? only : undefined;
}

function judgeFile(search: Search, mention: Mention): Verdict | undefined {
  const { text, renames } = search;
  const { value, bases, range } = mention;
  const { outputs, repository } = renames;
  const isSpelled = isJavaScriptPath(value);
  const found = bases
    .map((base) => resolve(base, isSpelled ? value : `${value}.js`))
    .find((each) => outputs.has(each) || repository.project.has(each));
  const file = found ?? onlyFileNamed(search, value);
  const output = outputs.get(file ?? '');
  if (file === undefined || output === undefined) return undefined;
  const written = text.slice(...range);
  const extension = extensionOf(output);
  const replacement = isSpelled ? written.replace(LAST_EXTENSION, extension) : written + extension;
  const doubt = mention.doubt ?? (file.endsWith('.flow') ? DOUBTS.copied : undefined);
  return { mention, file, replacement, doubt: found === undefined ? DOUBTS.base : doubt };
}

export function judgePath(search: Search, mention: Mention): Verdict | undefined {
  const { workspaces } = search.renames.repository.project;
  const directory = dirname(search.path);
  const isInWorkspace = (): boolean =>
    workspaces.around(directory)?.packages.some((each) => each.directory === directory) === true;
  if (mention.entry === 'main' && isInWorkspace()) return judgeWorkspaceMain(search, mention);
  const isLeftToResolver = mention.entry !== undefined && !isJavaScriptPath(mention.value);
  return isLeftToResolver ? undefined : judgeFile(search, mention);
}

/** A line of an ignore file that stands for one file, as a path. */
export function asPath({ text, renames }: Search, mention: Mention): Mention | undefined {
  const { value, range, bases } = mention;
  const name = value.replace(/^!?\/?/, '');
  if (/[*?[\\]/.test(name) || !isJavaScriptPath(name) || !text.startsWith(value, range[0])) return undefined;
  const path = { ...mention, kind: 'path', range: [range[0], range[0] + value.length] } as const;
  if (value.includes('/')) return { ...path, value: name };
  // Without a slash it matches at any depth.
  const [base = ''] = bases;
  const isNamed = (each: string): boolean =>
    basename(each) === name || (isTypeScriptPath(each) && basename(stemOf(each)) === stemOf(name));
  const [only, ...others] = [...renames.below(base), ...renames.othersBelow(base)].filter(isNamed);
  return only !== undefined && others.length === 0 ? { ...path, value: only } : undefined;
}
