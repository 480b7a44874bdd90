// The `paths` of the tsconfig: where Flow looked for the modules that are not named by a relative path.
import { isAbsolute, join, posix } from 'node:path';
import { PROJECT_ROOT, type FlowConfig, type NameMapper } from '../../project/flowconfig';
import { displayPath, isInNodeModules, stemOf } from '../../disk/paths';
import type { Survey } from './survey';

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

function moduleFoldersOf({ options, root }: FlowConfig): string[] {
  const option = (name: string): readonly string[] => options.get(`module.system.node.${name}`) ?? [];
  const rootRelative = option('root_relative_dirname');
  const fromRoot =
    option('allow_root_relative').includes('true') && rootRelative.length === 0 ? ['.'] : rootRelative;
  return [...option('resolve_dirname'), ...fromRoot]
    .filter((name) => !isInNodeModules(name))
    .map((name) => join(root, name.replace(PROJECT_ROOT, '.')));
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
        [target, target.replace(/\/index$/, '')].includes(stemOf(each.replace('*', rest))),
      )
    );
  });
}

export function modulePathsOf(survey: Survey): ModulePaths {
  const { flowConfig, directory, project } = survey;
  if (!flowConfig) return {};
  const paths: ModulePaths = {};
  const add = (name: string, target: string): unknown =>
    (paths[name] = [...new Set([...(paths[name] ?? []), target])]);
  for (const [name, target] of flowConfig.nameMappers.flatMap((mapper) =>
    entriesOf(mapper, flowConfig, directory),
  ))
    add(name, target);
  for (const folder of moduleFoldersOf(flowConfig)) add('*', `${relativeTo(directory, folder)}/*`);
  // What no pattern can say is said name by name, for the names in use.
  const haste = hasteModulesOf(survey);
  for (const { specifier, from } of survey.imports) {
    const path = project.resolve(specifier, from) ?? haste.get(specifier);
    const target = path && relativeTo(directory, stemOf(path));
    if (target && !leadsTo(paths, specifier, target)) paths[specifier] = [target];
  }
  return paths;
}
