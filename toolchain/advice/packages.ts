// The packages to install and to remove.
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { PackageTypes } from '../../project/package-types';
import { typesPackageOf } from '../types-lookup';
import { PACKAGE_NAME } from '../typescript';
import type { Advice } from './tools';
import type { Survey } from '../tsconfig/survey';
import { globalTypesOf } from '../tsconfig/tsconfig';
import type { Tsconfig } from '../tsconfig/print';

const FLOW_PACKAGES = [
  'flow-bin',
  'flow-typed',
  'flow-copy-source',
  'flow-coverage-report',
  'flow-remove-types',
  'eslint-plugin-flowtype',
  'eslint-plugin-ft-flow',
  '@babel/preset-flow',
  '@babel/plugin-transform-flow-strip-types',
];

const CLIENTS = [
  { lockfile: 'yarn.lock', add: 'yarn add --dev', remove: 'yarn remove' },
  { lockfile: 'pnpm-lock.yaml', add: 'pnpm add --save-dev', remove: 'pnpm remove' },
];
const NPM = { add: 'npm install --save-dev', remove: 'npm uninstall' };

/** Each package once, however many files import it and whatever they import of it. */
function untypedPackagesOf(survey: Survey, { compilerOptions: { paths = {} } }: Tsconfig): string[] {
  const types = new PackageTypes();
  const names = survey.imports
    .filter(
      ({ specifier, from }) =>
        !isBuiltin(specifier) && !(specifier in paths) && !survey.project.resolve(specifier, from),
    )
    .filter(
      ({ specifier, from }) =>
        !/\.(s?css|less|json|svg|png)$/.test(specifier) && !types.existFor(specifier, from),
    )
    .flatMap(({ specifier }) => PACKAGE_NAME.exec(specifier)?.[0] ?? []);
  return [...new Set(names)]
    .filter(
      (name) =>
        survey.project.layout.ownPackage(name, survey.directory) === undefined &&
        name !== survey.manifest.name,
    )
    .sort();
}

export function packageAdvice(
  survey: Survey,
  tsconfig: Tsconfig,
  tools: readonly string[],
  ranges: ReadonlyMap<string, string>,
): Advice {
  const { add, remove } =
    CLIENTS.find(({ lockfile }) => survey.project.has(join(survey.directory, lockfile))) ?? NPM;
  const withRange = (name: string): string => {
    // Babel's preset and its plugin are released together.
    const range = ranges.get(name) ?? ranges.get(name.replace('preset-', 'plugin-transform-'));
    return range ? `"${name}@${range}"` : name;
  };
  const untyped = untypedPackagesOf(survey, tsconfig);
  const globals = globalTypesOf(survey).filter((name) => !survey.isInstalled(typesPackageOf(name)));
  const certain = [
    ...['typescript', ...tools].filter((name) => !survey.dependsOn(name)),
    ...globals.map(typesPackageOf),
  ];
  const others = untyped.filter(
    (name) => !globals.includes(name) && !survey.isInstalled(typesPackageOf(name)),
  );
  const obsolete = FLOW_PACKAGES.filter((name) => survey.dependsOn(name));
  return {
    topic: 'Packages',
    steps: [
      certain.length > 0 && `Install: ${add} ${certain.map(withRange).join(' ')}`,
      globals.length > 0 &&
        `Then add ${globals.map((name) => `"${name}"`).join(', ')} to "types" in tsconfig.json.`,
      others.length > 0 &&
        `For imports that have no types here, install those of these that exist: ${add} ${others.map(typesPackageOf).join(' ')}`,
      obsolete.length > 0 && `Once no Flow is left: ${remove} ${obsolete.join(' ')}`,
    ].filter((step) => step !== false),
  };
}
