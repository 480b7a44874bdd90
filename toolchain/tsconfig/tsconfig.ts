import { join, posix } from 'node:path';
import { isFlowIgnored, listSourceFiles } from '../../project/discover';
import type { Rule } from '../../project/flow-patterns';
import { PROJECT_ROOT } from '../../project/flowconfig';
import {
  displayPath,
  isInNodeModules,
  isJavaScriptPath,
  isTypeScriptPath,
  isWithin,
  stemOf,
} from '../../disk/paths';
import { entryTargets, exportedTargets } from '../../project/workspaces/entries';
import { Walker } from '../../disk/walk';
import { jsxOptionsOf, named } from '../tools/babel/options';
import { babelItemsOf } from './babel';
import { placesOfFirstTsconfig } from './existing';
import { literalOf, modulePathsOf } from './module-paths';
import { otherProgramsIn } from './other-programs';
import type { Tsconfig } from './print';
import type { Survey } from './survey';

const PLATFORMS = ['.ios', '.native', '.android', '.web'];
const TEST_RUNNERS = ['jest', 'mocha', 'jasmine'];
const LOCKFILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml'];
const SOURCES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

/** The platform suffixes in Flow's order, then those that files have without being configured. */
function moduleSuffixesOf({ flowConfig, files }: Survey): string[] {
  const option = (name: string): readonly string[] => flowConfig?.options.get(name) ?? [];
  const configured = [
    ...option('module.file_ext').flatMap((extension) => /^(.*)\.jsx?$/.exec(extension)?.[1] ?? []),
    ...option('experimental.multi_platform.extensions').flatMap((list) => list.split(/\s*,\s*/)),
  ];
  const found = PLATFORMS.filter((platform) => files.some((path) => stemOf(path).endsWith(platform)));
  return [...new Set([...configured, '', ...found])];
}

/** The `@types` packages that the project needs for their globals, which no import brings in. */
export function globalTypesOf(survey: Survey): string[] {
  const usesReact = survey.isUsed('react') || survey.imports.some(({ specifier }) => specifier === 'react');
  const runner =
    TEST_RUNNERS.find((name) => survey.isUsed(name)) ??
    TEST_RUNNERS.find((name) => survey.isInstalled(`@types/${name}`));
  const needsReact = usesReact || survey.isInstalled('@types/react');
  return ['node', ...(needsReact ? ['react'] : []), ...(survey.usesTestGlobals && runner ? [runner] : [])];
}

/** A line of `[ignore]` as a glob, if it is made of names and `.*` alone. */
function globOf(
  { pattern: line, syntax, isException }: Rule,
  { directory, flowConfig }: Survey,
): string | undefined {
  if (isException || !flowConfig) return undefined;
  if (syntax === 'glob') {
    const glob = displayPath(join(flowConfig.root, line.replace(PROJECT_ROOT, '.')), directory);
    // A tsconfig has no braces or brackets.
    return /[{[]/.test(line) ? undefined : glob.replace(/\/\*\*$/, '');
  }
  const [, start, rest = ''] = /^(<PROJECT_ROOT>|\.[*+])\/(.+?)(?:\/(?:\.[*+])?)?\$?$/.exec(line) ?? [];
  const parts = rest.split(/\.[*+]/).map(literalOf);
  if (!start || parts.includes(undefined)) return undefined;
  const glob = parts.join('*').replaceAll('/*/', '/**/');
  return start === PROJECT_ROOT ? displayPath(join(flowConfig.root, glob), directory) : `**/${glob}`;
}

/** The folders in a package, and those that its manifest says a build will make. */
function foldersOf({ project }: Survey, home: string): string[] {
  const manifest = project.layout.manifests.of(home) ?? {};
  const built = [...entryTargets(manifest), ...exportedTargets(manifest, '')]
    .map((target) => posix.normalize(target).split('/'))
    .flatMap(([folder = '', ...rest]) => (rest.length > 0 ? folder : []));
  const present = [...project.listings.of(home).values()].filter((entry) => entry.isDirectory());
  return [...present.map(({ name }) => name), ...built]
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(home, name));
}

function exclusionsOf(survey: Survey): string[] {
  const { directory, flowConfig, project } = survey;
  const picomatch = require('picomatch') as typeof import('picomatch');
  const covers = (glob: string, path: string): boolean =>
    picomatch.isMatch(displayPath(path, directory), [glob, `${glob}/**`], { dot: true });
  // Flow reads a library definition, or an exception, even where a pattern ignores it.
  const globs = (flowConfig?.ignoreRules ?? [])
    .flatMap((rule) => globOf(rule, survey) ?? [])
    .filter(
      (glob) =>
        !/node_modules|^\.\.|\.(jsx?|json|flow)$/.test(glob) &&
        !survey.files.some((path) => covers(glob, path)),
    );
  const ignoredFiles = listSourceFiles(project, directory).filter(
    (path) =>
      isTypeScriptPath(path) && isFlowIgnored(project, path) && !globs.some((glob) => covers(glob, path)),
  );
  const walker = new Walker(project.listings);
  const homes = [directory, ...project.workspaces.declaredIn(directory).map((each) => each.directory)];
  const buildOutput = homes
    .flatMap((home) => foldersOf(survey, home))
    .filter((folder) => walker.isGitIgnored(folder, true))
    .filter((folder) => !survey.files.some((path) => isWithin(folder, path)));
  const paths = [
    ...buildOutput,
    ...ignoredFiles,
    ...otherProgramsIn(survey),
    ...placesOfFirstTsconfig(survey),
  ]
    .map((path) => displayPath(path, directory))
    .filter((path) => !globs.some((glob) => covers(glob, join(directory, path))));
  return [...new Set(['**/node_modules', ...globs, ...paths])];
}

/** The libraries that the patterns for the sources do not reach: outside the folder, or in a hidden one. */
function librariesOf({ directory, flowConfig }: Survey): string[] {
  return (flowConfig?.libs ?? [])
    .filter((path) => !isInNodeModules(path))
    .map((path) =>
      displayPath(isJavaScriptPath(path) ? `${stemOf(path)}.d.ts` : join(path, '**/*.ts'), directory),
    )
    .filter((path) => /(^|\/)\./.test(path));
}

/** Wildcards pass over names that start with a dot, so the Flow under such a name is listed. */
function hiddenSourcesOf({ directory, files, project }: Survey): string[] {
  const hidden = files
    .filter((path) => /(^|\/)\./.test(displayPath(path, directory)))
    .filter((path) => project.dialectOf(path) === 'flow' && !project.isLibdef(path))
    .map((path) => displayPath(path, directory))
    // A hidden file at the top is a tool's configuration, which keeps its name.
    .filter((path) => path.includes('/'))
    .map((path) => /^(.*\/)?\.[^/]*(?=\/)/.exec(path)?.[0].concat('/**/*') ?? stemOf(path));
  return [...new Set(hidden)].flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`]);
}

/** Older versions have no setting that takes both `import` and `export =` with a bundler's resolution. */
function hasModulePreserve(survey: Survey): boolean {
  const { layout } = survey.project;
  const semver = require('semver') as typeof import('semver');
  // One that a package manager installed unasked serves another package, and the project will get its own.
  const isIndirect =
    !survey.dependsOn('typescript') &&
    LOCKFILES.some((name) => survey.project.has(join(survey.directory, name)));
  const installed = isIndirect ? undefined : layout.installedPackage('typescript', survey.directory);
  const version = (installed && layout.manifests.of(installed)?.version) ?? survey.rangeOf('typescript');
  const range = semver.validRange(String(version));
  // Older than 5.0 it must be replaced anyway. A range that is not installed gets its newest.
  return range === null || !semver.subset(range, '>=5.0.0-0 <5.4.0-0');
}

export function tsconfigOf(survey: Survey): Tsconfig {
  const types = globalTypesOf(survey).filter((name) => survey.isInstalled(`@types/${name}`));
  const babel = babelItemsOf(survey);
  const isAutomatic =
    jsxOptionsOf(babel)?.get('runtime').text === 'automatic' ||
    survey.flowConfig?.options.get('react.runtime')?.at(-1) === 'automatic';
  const [paths, moduleSuffixes] = [modulePathsOf(survey), moduleSuffixesOf(survey)];
  const hasDecorators = named(babel, /^decorators/).some(
    ({ name, options }) =>
      name.endsWith('-legacy') ||
      options.get('legacy').data === true ||
      options.get('version').text === 'legacy',
  );
  return {
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'es2022',
      lib: ['esnext', 'dom', 'dom.iterable'],
      module: hasModulePreserve(survey) ? 'preserve' : 'esnext',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      isolatedModules: true,
      jsx: isAutomatic && types.includes('react') ? 'react-jsx' : 'preserve',
      allowJs: !survey.keepsFlowSyntax,
      allowUmdGlobalAccess: true,
      allowImportingTsExtensions: true,
      resolveJsonModule: true,
      skipLibCheck: true,
      ...(hasDecorators && { experimentalDecorators: true }),
      ...(moduleSuffixes.length > 1 && { moduleSuffixes }),
      ...(Object.keys(paths).length > 0 && { paths }),
      types,
    },
    include: [...SOURCES, ...librariesOf(survey), ...hiddenSourcesOf(survey)],
    exclude: exclusionsOf(survey),
  };
}
