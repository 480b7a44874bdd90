// What a Babel config did with Flow, and what it takes of TypeScript.
import type { Settings } from '../../../core/settings';
import type { Value } from '../../config/value';
import type { Package } from '../../package';
import { syntaxReadBy, type SyntaxLevels } from '../../syntax-level';
import {
  configsFor,
  FRAMEWORK,
  isBabel8,
  itemsOf,
  jsxOptionsOf,
  named,
  STRIPS_FLOW,
  type Item,
} from './options';

const SYNTAX: SyntaxLevels = [
  [7, 11, 3.8],
  [7, 12, 4.0],
  [7, 13, 4.1],
  [7, 14, 4.2],
  [7, 16, 4.3],
  [7, 18, 4.5],
  [7, 20, 4.7],
  [7, 21, 4.9],
];
/** They ask Babel to keep ES modules, unless the config insists. */
const BUNDLERS = ['babel-loader', 'rollup-plugin-babel', '@rollup/plugin-babel', 'vite-plugin-babel'];

const isEnabled = (option: Value): boolean => option.data === true;

/** Without targets, or with browsers among them, the preset is taken to compile class fields. */
function compilesFields(pkg: Package, { options, section }: Item): boolean {
  const version = pkg.versionOf('@babel/preset-env');
  if (version?.isBelow(7, isEnabled(options.get('shippedProposals')) ? 10 : 14)) return false;
  const targets = [options.get('targets'), section.get('targets')].find(({ exists }) => exists);
  const node =
    targets?.entries.length === 1
      ? targets.get('node').data
      : /^node (\S+)$|^(current) node$/
          .exec(targets?.text ?? '')
          ?.slice(1)
          .join('');
  return node === undefined || parseFloat(String(node)) < 12;
}

/** Babel 7 strips a field without a value, unless its class was compiled first. Plugins run first, then presets from the last. */
function initializesBareFields(pkg: Package, items: readonly Item[]): boolean {
  const inOrder = [
    ...items.filter(({ kind }) => kind === 'plugins'),
    ...items.filter(({ kind }) => kind === 'presets').reverse(),
  ];
  const first = inOrder.find(
    (item) =>
      STRIPS_FLOW.test(item.name) ||
      FRAMEWORK.test(item.name) ||
      item.name === 'class-properties' ||
      (item.name === 'env' && compilesFields(pkg, item)),
  );
  if (
    isBabel8(pkg) ||
    named(items, STRIPS_FLOW).some(({ options }) => isEnabled(options.get('allowDeclareFields')))
  )
    return true;
  return first !== undefined && /^(class-properties|env)$/.test(first.name);
}

/** Whether every build compiles modules to CommonJS, none does, or some do. */
function moduleFormatOf(pkg: Package, items: readonly Item[]): 'commonjs' | 'untouched' | 'mixed' {
  const formats = named(items, /^env$/).flatMap(({ options }) =>
    options.get('modules').exists ? options.get('modules').variants.map(({ data }) => data) : ['auto'],
  );
  const isBundled = pkg.uses(...BUNDLERS);
  if (
    formats.some(
      (format) => !(format === 'cjs' || format === 'commonjs' || (format === 'auto' && !isBundled)),
    )
  )
    return 'mixed';
  if (
    formats.length > 0 ||
    named(items, /^(modules-commonjs|@react-native|metro-react-native|fbjs)$/).length > 0
  )
    return 'commonjs';
  return isBundled || named(items, FRAMEWORK).length > 0 ? 'mixed' : 'untouched';
}

/** Babel compiles `import x = require()` and `export =` from this release on, and only to CommonJS. */
export const readsCommonJsSyntax = (pkg: Package): boolean =>
  pkg.versionOf('@babel/core')?.isBelow(7, 21) !== true;

export function jsxPragmasOf(
  pkg: Package,
  items: readonly Item[],
): { runtime: string; pragma?: string; pragmaFrag?: string } {
  const options = jsxOptionsOf(items);
  const [runtime, pragma, pragmaFrag] = ['runtime', 'pragma', 'pragmaFrag'].map(
    (key) => options?.get(key).text,
  );
  return { runtime: runtime ?? (isBabel8(pkg) ? 'automatic' : 'classic'), pragma, pragmaFrag };
}

export function babelSettings(pkg: Package, directory: string): Partial<Settings> {
  const items = configsFor(pkg, directory).flatMap((config) => itemsOf(config));
  const typeScript = named(items, /^typescript$/).filter(({ options }) => options.data !== false);
  const [framework] = named(items, FRAMEWORK);
  const format = moduleFormatOf(pkg, items);
  const { runtime, pragma = 'React', pragmaFrag = 'React' } = jsxPragmasOf(pkg, items);
  return {
    ...syntaxReadBy(pkg.versionOf('@babel/core'), SYNTAX),
    initializesBareFields: initializesBareFields(pkg, items),
    // A config that does not take TypeScript yet is taken to get the CommonJS transform along with it.
    commonJsSyntax:
      readsCommonJsSyntax(pkg) &&
      (format === 'commonjs' || (format === 'untouched' && typeScript.length === 0)),
    mergesClassWithFunction: pkg.versionOf('@babel/core')?.isBelow(7, 17) !== true,
    declareFields:
      !framework || typeScript.some(({ options }) => isEnabled(options.get('allowDeclareFields'))),
    dropsBareFields: framework !== undefined && framework.name !== 'react-app',
    // Babel is told to keep them, but `tsc`, and whichever compiler comes after Babel, drop them.
    keepsUnusedImports: false,
    jsxPragmas:
      runtime === 'automatic'
        ? []
        : [...new Set([pragma, pragmaFrag].map((name) => name.split('.')[0] ?? name))],
  };
}
