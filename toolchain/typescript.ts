// TypeScript itself: its version, the types of packages, and the tsconfig.json.
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { isWithin } from '../disk/paths';
import { PackageTypes } from '../project/package-types';
import { Value } from './config/value';
import type { Package } from './package';
import type { Setup } from './setup';
import type { Toolchain } from './toolchain';
import { widenInclude } from './tsconfig/existing';
import type { Survey } from './tsconfig/survey';
import { printTsconfig, type Tsconfig } from './tsconfig/print';
import { globalTypesOf, tsconfigOf } from './tsconfig/tsconfig';
import { typesPackageOf } from './types-lookup';
import { Version } from './versions';

const NEWEST = 7.1;
/** The generated tsconfig.json needs `module: preserve`, and the build of declarations `noCheck`. */
const OLDEST = 5.6;
/** These load the compiler as a library, which version 7 is not. */
const NEED_OLD_COMPILER = [
  'ts-node',
  'ts-jest',
  'ts-loader',
  'typedoc',
  'next',
  'expo',
  'gatsby',
  '@rollup/plugin-typescript',
];
/** Older types for Node do not compile with today's TypeScript. */
const OLDEST_NODE_TYPES = 18;
/** Node's odd releases have no types of their own, or not for long. */
const evenBelow = (major: number): number => major - (major % 2);
export const PACKAGE_NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(?=\/|$)/;

export const topOf = ({ packages, tsconfig }: Setup): Package | undefined =>
  packages.findLast(({ directory }) => isWithin(directory, tsconfig));

function nodeMajorOf(pkg: Package): number {
  const pinned = ['.nvmrc', '.node-version']
    .map((name) => Version.of(pkg.tree.textOf(join(pkg.directory, name))))
    .find(Boolean);
  return Math.max(OLDEST_NODE_TYPES, evenBelow((pinned ?? Version.of(process.version))?.major ?? 0));
}

function needCompiler(top: Package, setup: Setup): void {
  if (setup.packages.some((pkg) => pkg.uses(...NEED_OLD_COMPILER))) setup.limitTypeScript(5.9);
  const version = top.versionOf('typescript');
  const isOld = (wanted: number): boolean =>
    version !== undefined && version.major + version.minor / 10 < Math.min(OLDEST, wanted);
  // One that a package brought along stays the one that is used.
  const present =
    version && !isOld(setup.newestTypeScript) && version.major + version.minor / 10 <= setup.newestTypeScript;
  const wanted = Math.min(setup.newestTypeScript, version ? 5.9 : NEWEST);
  const range = `~${wanted.toFixed(1)}.0`;
  if (!top.uses('typescript')) setup.need(top, 'typescript', present ? `~${version}` : range);
  else if (isOld(wanted) && !setup.tree.isFile(setup.tsconfig))
    setup.raise(top, 'typescript', range, 'the converted code and its tsconfig.json need a newer compiler');
  // The tsconfig.json is otherwise fitted to the compiler that is installed now.
  if (isOld(wanted) && wanted >= OLDEST)
    setup.compilerOptions = { module: 'preserve', moduleResolution: 'bundler', ...setup.compilerOptions };
}

/** The packages that the sources import, are installed, and have no types. */
export function untypedPackagesOf(toolchain: Toolchain, survey: Survey): Map<string, Version> {
  const types = new PackageTypes();
  const untyped = new Map<string, Version>();
  for (const { specifier, from } of survey.imports) {
    const name = isBuiltin(specifier) ? undefined : PACKAGE_NAME.exec(specifier)?.[0];
    if (name === undefined || survey.project.layout.ownPackage(name, join(from, '..')) !== undefined)
      continue;
    const version = toolchain.packageIn(join(from, '..')).versionOf(name);
    if (
      version &&
      !toolchain.packageIn(join(from, '..')).uses(typesPackageOf(name)) &&
      !survey.project.resolve(specifier, from) &&
      !types.existFor(specifier, from) &&
      !types.existFor(name, from)
    )
      untyped.set(name, version);
  }
  return untyped;
}

function needTypes(top: Package, survey: Survey, setup: Setup, found: ReadonlyMap<string, string>): void {
  setup.needTypes(top, 'node', setup.newestTypeScript < 5 ? 16 : nodeMajorOf(top));
  const react = setup.packages
    .map((pkg) => (pkg.uses('react') ? pkg.versionOf('react') : undefined))
    .find(Boolean);
  // React's versions before 15 were 0.x, and its experimental ones are 0.0.
  if (react && !react.isBelow(15)) {
    const present = top.uses('@types/react') ? top.versionOf('@types/react') : undefined;
    // Older types have no `react/jsx-runtime`.
    if (present?.isBelow(16, 14)) setup.compilerOptions = { jsx: 'preserve', ...setup.compilerOptions };
    setup.needTypes(top, 'react', react.major);
    if (survey.imports.some(({ specifier }) => /^react-dom(\/|$)/.test(specifier)))
      setup.needTypes(top, 'react-dom', (present ?? react).major);
  }
  for (const [name, range] of found) setup.need(top, name, range);
  // Other types ask for any version of React's, and Yarn would give them the newest beside the project's.
  if (
    react &&
    [...found.keys()].some((name) => /react|styled/.test(name) && !/\/react(-dom)?$/.test(name)) &&
    setup.tree.isFile(join(top.directory, 'yarn.lock'))
  )
    setup.merge(top.manifest, {
      resolutions: { '@types/react': top.dependency('@types/react')?.text ?? `^${react.major}.0.0` },
    });
}

function writeTsconfig(survey: Survey, setup: Setup, willInstall: boolean): void {
  const isThere = (name: string): boolean =>
    survey.isInstalled(typesPackageOf(name)) ||
    (willInstall &&
      (setup.needs.some((need) => need.name === typesPackageOf(name)) ||
        survey.dependsOn(typesPackageOf(name))));
  const types = globalTypesOf(survey).filter(isThere);
  if (setup.tree.isFile(setup.tsconfig)) {
    const listed = Value.of(setup.tree.config(setup.tsconfig)).get('compilerOptions', 'types');
    // Those that were not installed when the file was written.
    const isOurs = Value.of(listed.file).get('compilerOptions', 'allowUmdGlobalAccess').exists;
    for (const name of isOurs && listed.isList ? types : [])
      if (!listed.texts.includes(name)) listed.add(name);
    widenInclude(survey, setup);
    return;
  }
  const tsconfig = tsconfigOf(survey);
  const compilerOptions = {
    ...tsconfig.compilerOptions,
    ...setup.compilerOptions,
    types,
  } as Tsconfig['compilerOptions'];
  setup.write(setup.tsconfig, printTsconfig({ ...tsconfig, compilerOptions }));
  const first = survey.project.tsconfigs.in(survey.directory);
  if (first !== undefined)
    setup.report('second-tsconfig', Value.of(setup.tree.config(first)), { name: basename(setup.tsconfig) });
}

/** Runs after the tools, whose limits it keeps to. `found` has the `@types` to add, where an install is to follow. */
export function configureTypeScript(survey: Survey, setup: Setup, found?: ReadonlyMap<string, string>): void {
  setup.tool = 'TypeScript';
  const top = topOf(setup);
  if (top && setup.tree.isFile(top.manifest.file.path)) {
    needCompiler(top, setup);
    needTypes(top, survey, setup, found ?? new Map());
  }
  writeTsconfig(survey, setup, found !== undefined);
  setup.save();
}
