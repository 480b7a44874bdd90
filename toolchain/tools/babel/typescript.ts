// Makes a Babel config compile TypeScript, ahead of whatever else it does to a file.
import { basename } from 'node:path';
import { Code, type DataObject } from '../../config/print';
import type { Value } from '../../config/value';
import type { Package } from '../../package';
import type { Setup } from '../../setup';
import { mayOmitFileName } from './callers';
import { wantsCommonJsTransform } from './commonjs';
import { CLASS_FEATURE, FRAMEWORK, isBabel8, itemsOf, named, type Item } from './options';
import { isForFlowAlone, widenPatterns } from './patterns';
import { jsxPragmasOf, readsCommonJsSyntax } from './settings';

const PRESET = '@babel/preset-typescript';
const PLUGIN = '@babel/plugin-transform-typescript';
const COMMONJS = '@babel/plugin-transform-modules-commonjs';

export function needBabelPackage(pkg: Package, setup: Setup, name: string): void {
  setup.need(pkg, name, isBabel8(pkg) ? '^8.0.0' : '^7.21.0', ['@babel/core']);
}

/** A project-wide config is loaded for a text without a name too. Then a pattern throws, as do those of the preset. */
const needsFunctions = (pkg: Package, { file }: Value): boolean =>
  file.format === 'code' && basename(file.path).startsWith('babel.config') && mayOmitFileName(pkg);

function filesOf(pkg: Package, config: Value, extensions: readonly string[]): DataObject[string] {
  if (config.file.format !== 'code') return extensions.map((extension) => `**/*.${extension}`);
  const pattern = new RegExp(
    extensions.length > 1 ? `\\.(${extensions.join('|')})$` : `\\.${extensions.join('')}$`,
  );
  return needsFunctions(pkg, config) ? new Code(`(name) => ${String(pattern)}.test(String(name))`) : pattern;
}

/** Whether something would meet a `declare` field before a TypeScript preset did, and throw. */
function runsBeforePreset(config: Value, all: readonly Item[]): boolean {
  const isForSomeFiles = ({ section }: Item): boolean =>
    ['test', 'include', 'exclude'].some((key) => section.get(key).exists);
  const items = all.filter(
    (item) => item.section.file === config.file && !(isForSomeFiles(item) && isForFlowAlone(item.section)),
  );
  if (
    items.some(
      ({ kind, name }) => kind === 'plugins' && (CLASS_FEATURE.test(name) || name === 'flow-strip-types'),
    )
  )
    return true;
  const presets = items.filter(({ kind, name }) => kind === 'presets' && name !== 'react');
  const at = presets.findIndex(({ name }) => name === 'typescript');
  // Presets run from the last, and those of `env` and `overrides` are listed after the config's own.
  return at >= 0
    ? presets.slice(at + 1).some((item) => !isForSomeFiles(item) && item.name !== 'typescript')
    : presets.some(({ section }) => section !== config);
}

/**
 * Plugins run before presets, and those of `overrides` after the others. But an override that names a plugin again
 * takes its place in the order, so a switched-off entry holds the first place for TypeScript files.
 */
function addPlugin(pkg: Package, config: Value, options: DataObject, setup: Setup): DataObject[] {
  const plugins = config.get('plugins');
  if (plugins.isList) plugins.add([PLUGIN, false], 'first');
  else setup.merge(config, { plugins: [[PLUGIN, false]] });
  needBabelPackage(pkg, setup, PLUGIN);
  const others = ['mts', 'cts'].filter((each) =>
    setup.patterns.sources.some((path) => path.endsWith(`.${each[0]}js`)),
  );
  if (isBabel8(pkg))
    return [{ test: filesOf(pkg, config, ['ts', 'tsx', ...others]), plugins: [[PLUGIN, options]] }];
  return [
    { test: filesOf(pkg, config, ['ts', ...others]), plugins: [[PLUGIN, options]] },
    { test: filesOf(pkg, config, ['tsx']), plugins: [[PLUGIN, { ...options, isTSX: true }]] },
  ];
}

function amend(item: Item, options: DataObject, setup: Setup): void {
  if (Object.values(options).every((value) => value === undefined)) return;
  if (item.options.exists) setup.merge(item.options, options);
  else if (item.entry.isList) item.entry.add(options);
  else if (item.request.text) item.entry.replace([item.request.text, options]);
  else setup.byHand(item.entry, `Give it the options ${JSON.stringify(options)}.`);
}

/** `isAlone` says that no other config adds presets to this one's, which would run before its own. */
export function addTypeScript(pkg: Package, config: Value, isAlone: boolean, setup: Setup): void {
  const items = itemsOf(config);
  widenPatterns(config, setup);
  if (named(items, FRAMEWORK).length > 0) return;
  const existing = named(items, /^typescript$/).filter(({ options }) => options.data !== false);
  const { pragma, pragmaFrag } = jsxPragmasOf(pkg, items);
  const allowDeclareFields = isBabel8(pkg) ? undefined : true;
  // Hand-written TypeScript may count on unused imports being dropped, so a config that has some keeps its way.
  const isKeepingImports = existing.every(
    ({ options }) => options.get('onlyRemoveTypeImports').data === true,
  );
  const options = isKeepingImports
    ? { allowDeclareFields, onlyRemoveTypeImports: true }
    : { allowDeclareFields, jsxPragma: pragma, jsxPragmaFrag: pragmaFrag };
  for (const item of existing) amend(item, options, setup);

  const overrides: DataObject[] = [];
  const hasPlugin = existing.some(({ kind }) => kind === 'plugins');
  if (
    !hasPlugin &&
    (runsBeforePreset(config, items) || (existing.length === 0 && (!isAlone || needsFunctions(pkg, config))))
  ) {
    overrides.push(...addPlugin(pkg, config, options, setup));
  } else if (existing.length === 0) {
    setup.merge(config, { presets: [[PRESET, options]] });
    needBabelPackage(pkg, setup, PRESET);
  }
  if (existing.length === 0 && wantsCommonJsTransform(pkg, items, setup)) {
    overrides.push({
      test: filesOf(pkg, config, ['ts', 'tsx', 'cts']),
      plugins: [[COMMONJS, { strictMode: false, allowTopLevelThis: true }]],
    });
    needBabelPackage(pkg, setup, COMMONJS);
    if (!readsCommonJsSyntax(pkg))
      setup.raise(pkg, '@babel/core', '^7.21.0', 'older releases cannot compile typed CommonJS exports');
  }
  if (overrides.length > 0) setup.merge(config, { overrides });
}
