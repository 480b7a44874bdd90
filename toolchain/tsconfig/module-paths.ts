// The `paths` of the tsconfig: where Flow looked for the modules that are not named by a relative path.
import { isAbsolute, join, posix } from 'node:path';
import { PROJECT_ROOT, type FlowConfig, type NameMapper } from '../../project/flowconfig';
import { displayPath, isTypeScriptPath, stemOf } from '../../disk/paths';
import { moduleDirectoriesOf } from '../../project/resolver';
import { isStubOfTypedPackage } from '../../project/stubs';
import { otherProgramOf } from './other-programs';
import type { Import, Survey } from './survey';

export type ModulePaths = Record<string, string[]>;

const WILDCARD = /\\\(\.[*+]\\\)/;

/** The text that a pattern matches, if it matches only one. A bare dot is taken for the dot that was meant. */
export function literalOf(pattern: string): string | undefined {
  const isLiteral = !/[*+?[\]^$]|\\[(|)\db]/.test(pattern.replace(/\\[^(|)\db]/g, ''));
  return isLiteral ? pattern.replace(/\\(.)/g, '$1') : undefined;
}

export function relativeTo(directory: string, path: string): string {
  const relative = displayPath(path, directory);
  return /^\.\.?(\/|$)/.test(relative) ? relative : `./${relative}`;
}

/** A mapper as entries of `paths`, if it has one wildcard at most. */
function entriesOf(
  { pattern, replacement }: NameMapper,
  { root }: FlowConfig,
  directory: string,
): [string, string][] {
  const parts = pattern
    .replace(/^\^|\$$/g, '')
    .split(WILDCARD)
    .map(literalOf);
  if (parts.length > 2 || parts.includes(undefined) || parts[0] === '' || parts[0]?.startsWith('.'))
    return [];
  const mapped = replacement.replace('\\1', '*').replace(/\.[cm]?jsx?(\.flow)?$/, '');
  const path = mapped.startsWith(PROJECT_ROOT) ? join(root, mapped.slice(PROJECT_ROOT.length)) : mapped;
  const isPackage = !isAbsolute(path) && !path.startsWith('.');
  if (!isAbsolute(path) && !isPackage) return [];
  const target = relativeTo(directory, isPackage ? join(root, 'node_modules', path) : path);
  const name = parts.join('*');
  if (parts.length === 2) {
    // `^lib\(.*\)$` is `lib` and all below it.
    const isFolder = /[^/]\*$/.test(name) && /[^/]\*$/.test(target);
    return isFolder
      ? [
          [name.slice(0, -1), target.slice(0, -1)],
          [`${name.slice(0, -1)}/*`, `${target.slice(0, -1)}/*`],
        ]
      : [[name, target]];
  }
  // Without a `$`, Flow replaces the start of a longer name too.
  if (pattern.endsWith('$')) return [[name, target]];
  const below: [string, string] = [posix.join(name, '*'), `${target}/*`];
  return name.endsWith('/') ? [below] : [[name, target], below];
}

/** Under Haste, a module goes by the name in its `@providesModule`, or else by that of its file. */
function hasteModulesOf({ flowConfig, files, project }: Survey): Map<string, string> {
  if (flowConfig?.options.get('module.system')?.at(-1) !== 'haste') return new Map();
  const nameOf = (path: string): string =>
    /@providesModule\s+(\S+)/.exec(project.sources.textOf(path) ?? '')?.[1] ??
    posix.basename(stemOf(displayPath(path, '.')));
  return new Map(files.filter((path) => !path.includes('__mocks__')).map((path) => [nameOf(path), path]));
}

function leadsTo(paths: ModulePaths, specifier: string, target: string): boolean {
  return Object.entries(paths).some(([name, targets]) => {
    const [head = '', tail] = name.split('*');
    const matches =
      tail === undefined ? name === specifier : specifier.startsWith(head) && specifier.endsWith(tail);
    const rest = specifier.slice(head.length, specifier.length - (tail ?? '').length);
    return (
      matches &&
      targets.some((each) =>
        [stemOf(target), target.replace(/\/index$/, '')].includes(stemOf(each.replace('*', rest))),
      )
    );
  });
}

/** What `paths` calls a file, before and after its conversion. TypeScript does not try `.mts` or `.cts` unasked. */
function targetOf(directory: string, path: string): string {
  const flavour = /\.([cm])[jt]s(\.flow)?$/.exec(path)?.[1];
  return relativeTo(directory, stemOf(path) + (flavour ? `.${flavour}js` : ''));
}

/** `kit/lib/a/b` for `./kit/src/a/b` as `kit/lib/*` for `./kit/src/*`, which serves the imports to come as well. */
function generalized(specifier: string, target: string): [string, string] {
  const [names, targets] = [stemOf(specifier).split('/'), target.split('/')];
  const least = specifier.startsWith('@') ? 2 : 1;
  let shared = 0;
  while (names.length - shared > least && names.at(-1 - shared) === targets.at(-1 - shared)) shared++;
  const withWildcard = (parts: string[]): string => [...parts.slice(0, -shared), '*'].join('/');
  return shared === 0 ? [specifier, target] : [withWildcard(names), withWildcard(targets)];
}

/** The entries of Flow's name mappers and module folders. */
function configuredEntriesOf({ flowConfig, directory, project }: Survey): [string, string][] {
  if (!flowConfig) return [];
  const folders = moduleDirectoriesOf(flowConfig).filter((each) => isAbsolute(each) && project.has(each));
  return [
    ...flowConfig.nameMappers.flatMap((mapper) => entriesOf(mapper, flowConfig, directory)),
    ...folders.map((folder): [string, string] => ['*', `${relativeTo(directory, folder)}/*`]),
  ];
}

/** The names in use, and those of the sibling packages that lead to build output, imported yet or not. */
function namesOf({ directory, imports, project }: Survey): Import[] {
  const from = join(directory, 'package.json');
  const siblings = (project.workspaces.around(directory)?.packages ?? [])
    .filter(({ name }) => project.resolution(name, from)?.via === 'build')
    .map(({ name }) => ({ specifier: name, from }));
  return [...imports, ...siblings];
}

export function modulePathsOf(survey: Survey): ModulePaths {
  const { directory, project } = survey;
  const paths: ModulePaths = {};
  const add = (name: string, target: string): unknown =>
    (paths[name] = [...new Set([...(paths[name] ?? []), target])]);
  const stubbed = survey.imports.filter(({ specifier, from }) =>
    isStubOfTypedPackage(project, specifier, from),
  );
  for (const [name, target] of configuredEntriesOf(survey)) {
    const hidesTypes = stubbed.some(({ specifier, from }) =>
      leadsTo({ [name]: [target] }, specifier, targetOf(directory, project.resolve(specifier, from) ?? '')),
    );
    if (!hidesTypes) add(name, target);
  }
  // What no pattern can say is said name by name.
  const haste = hasteModulesOf(survey);
  for (const { specifier, from } of namesOf(survey).filter((each) => !stubbed.includes(each))) {
    const found = project.resolution(specifier, from);
    const path = found?.path ?? haste.get(specifier);
    if (path === undefined || leadsTo(paths, specifier, targetOf(directory, path))) continue;
    // Each package has its own `imports`, which TypeScript follows.
    if (specifier.startsWith('#') && found?.via === 'manifest') continue;
    // Sources that have no types, or were written for other options, are better seen through the declarations built from them.
    const isForeign = isTypeScriptPath(path)
      ? otherProgramOf(survey, path) !== undefined
      : !project.isTyped(path);
    if (isForeign && found?.via !== 'path' && project.packageTypes.existFor(specifier, from)) continue;
    const target = targetOf(directory, path);
    const isSibling = project.workspaces.containing(path) !== undefined && project.isTyped(path);
    add(...(isSibling ? generalized(specifier, target) : ([specifier, target] as const)));
  }
  return paths;
}
