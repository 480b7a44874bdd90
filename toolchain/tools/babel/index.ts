import { dirname } from 'node:path';
import { isRelative } from '../../../project/resolver';
import { Value } from '../../config/value';
import type { Package } from '../../package';
import type { Setup } from '../../setup';
import { defineTool } from '../../tool';
import { toolingFilesOf } from '../../tooling-files';
import { jestConfigsOf } from '../jest/configs';
import { configureBuildScripts } from './build-scripts';
import { followMadeUpNames } from './callers';
import { BABEL_CONFIG, configsIn, FOR_FLOW, itemsOf, named, sectionsOf, STRIPS_FLOW } from './options';
import { isForFlowAlone } from './patterns';
import { configureRunners } from './runners';
import { babelSettings, jsxPragmasOf } from './settings';
import { addTypeScript } from './typescript';

const FLOW_PACKAGES = [
  '@babel/preset-flow',
  '@babel/plugin-transform-flow-strip-types',
  '@babel/plugin-transform-flow-comments',
  '@babel/plugin-syntax-flow',
  'babel-plugin-transform-flow-enums',
  'babel-plugin-syntax-hermes-parser',
  'flow-parser',
];

const stripsFlow = (config: Value): boolean =>
  itemsOf(config).some(({ name }) => STRIPS_FLOW.test(name) || name === 'fbjs');

/** Options that a build script or another tool's config gives Babel itself. */
function inlineOptionsOf(pkg: Package): Value[] {
  const objects = toolingFilesOf(pkg, /\b(presets|plugins)\b/)
    .filter(({ path }) => !BABEL_CONFIG.test(path.slice(dirname(path).length + 1)))
    .flatMap((file) => Value.allIn(file, 'ObjectExpression'))
    .filter((object) => object.get('presets').exists || (object.get('plugins').exists && stripsFlow(object)));
  const inner = new Set(
    [
      ...objects.flatMap((object) => sectionsOf(object).slice(1)),
      ...configsIn(pkg).flatMap((config) => itemsOf(config).map(({ section }) => section)),
    ].flatMap(({ forms }) => forms.map(({ node }) => node)),
  );
  return objects.filter(({ forms }) => !forms.some(({ node }) => inner.has(node)));
}

const allConfigsOf = (pkg: Package): Value[] =>
  pkg.configs(
    pkg
      .allConfigFiles(BABEL_CONFIG)
      .filter(({ path }) => !/[\\/](__)?fixtures/.test(path.slice(pkg.directory.length))),
    'babel',
  );

/** `import type`, `allowDeclareFields` and `onlyRemoveTypeImports` all came with 7.9. */
function checkVersion(pkg: Package, setup: Setup): boolean {
  const old = [
    'babel-core',
    'babel-cli',
    'babel-preset-flow',
    'babel-preset-env',
    'babel-preset-react',
    'babel-register',
  ].find((name) => pkg.dependency(name) && pkg.versionOf(name)?.isBelow(7));
  if (old && (!pkg.uses('@babel/core') || old === 'babel-core')) {
    const isCore = pkg.versionOf('babel-core') !== undefined && !/^babel-(core|cli|register)$/.test(old);
    setup.upgrade(
      pkg,
      old,
      'Babel 7 (@babel/core, with the @babel/ names of its presets and plugins)',
      isCore ? 'babel-core' : old,
    );
    return false;
  }
  if (pkg.dependency('@babel/core') && pkg.versionOf('@babel/core')?.isBelow(7, 9))
    setup.raise(pkg, '@babel/core', '^7.21.0', 'older releases cannot read `import type` in TypeScript');
  return true;
}

export default defineTool({
  name: 'Babel',
  configName: BABEL_CONFIG,
  isUsedIn: (pkg) =>
    pkg.uses('@babel/core', 'babel-core', 'babel-cli', '@babel/preset-flow') ||
    pkg.lineage.some((each) => configsIn(each).length > 0),
  settings: babelSettings,

  loads: (pkg) =>
    configsIn(pkg)
      .flatMap((config) => itemsOf(config))
      .flatMap(
        ({ request: { text = '', file } }) =>
          (isRelative(text) && pkg.fileNamed(text, dirname(file.path))) || [],
      ),

  configure(pkg, setup) {
    if (!checkVersion(pkg, setup)) return;
    const [configs, inline] = [allConfigsOf(pkg), inlineOptionsOf(pkg)];
    const isAlone =
      configs.filter(({ file }) => !file.path.includes('.storybook')).length <= 1 &&
      inline.every(stripsFlow) &&
      !setup.packages.some(
        (other) => other !== pkg && other.lineage.includes(pkg) && configsIn(other).length > 0,
      );
    for (const config of configs) {
      if (!config.exists && !config.file.error)
        setup.byHand(
          config,
          'Add ["@babel/preset-typescript", { "allowDeclareFields": true }] to its presets.',
        );
      else if (config.exists && (stripsFlow(config) || dirname(config.file.path) === pkg.directory))
        addTypeScript(pkg, config, isAlone, setup);
    }
    for (const options of inline.filter(stripsFlow)) addTypeScript(pkg, options, true, setup);
    configureRunners(pkg, setup);
    followMadeUpNames(pkg);
    configureBuildScripts(pkg, setup);
    if (babelSettings(pkg, pkg.directory).dropsBareFields)
      setup.compilerOptions = { ...setup.compilerOptions, useDefineForClassFields: false };
    const { pragma, pragmaFrag } = jsxPragmasOf(
      pkg,
      configsIn(pkg).flatMap((config) => itemsOf(config)),
    );
    if (pragma)
      setup.compilerOptions = {
        ...setup.compilerOptions,
        jsxFactory: pragma,
        jsxFragmentFactory: pragmaFrag,
      };
  },

  retireFlow(pkg, setup) {
    // Jest may be told to compile packages, which can be Flow too.
    const compilesPackages = jestConfigsOf(pkg).some(({ config }) =>
      config.get('transformIgnorePatterns').texts.some((each) => each.includes('(?!')),
    );
    if (setup.flow.hasSyntax || compilesPackages) return;
    for (const config of [...allConfigsOf(pkg), ...inlineOptionsOf(pkg)]) {
      const items = itemsOf(config);
      for (const { entry, section, request } of named(items, FOR_FLOW)) {
        const isOverride =
          ['test', 'include', 'exclude'].some((key) => section.get(key).exists) && section !== config;
        if (!(isOverride && isForFlowAlone(section) ? section : entry).remove())
          setup.report('flow-left-in-config', entry, {
            what: request.text ?? 'This',
            change: 'Remove it, and then its package.',
          });
      }
    }
    for (const name of FLOW_PACKAGES) setup.obsolete.add(name);
  },
});
