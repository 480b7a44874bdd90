import { dirname } from 'node:path';
import { isJavaScriptPath, isTypeScriptPath, isWithin } from '../../../disk/paths';
import type { Value } from '../../config/value';
import type { Package } from '../../package';
import { extendFlag } from '../../patterns';
import type { Setup } from '../../setup';
import { syntaxReadBy } from '../../syntax-level';
import { defineTool } from '../../tool';
import { baseOf, configsOf, ESLINT_CONFIG, isFlat, overridesOf } from './configs';
import { editDirectives } from './directives';
import { FOR_FLOW, removeFlowPlugins } from './flow-plugin';
import { FLOW_PLUGINS, TWIN_PREFIX, TWINNED } from './rules';
import { addTypeScript } from './typescript';

function rewriteSources(
  paths: readonly string[],
  mention: RegExp,
  rename: (rule: string) => string | undefined,
  setup: Setup,
): void {
  for (const path of paths) {
    const text = setup.textOf(path);
    if (text?.includes('eslint') && mention.test(text)) setup.write(path, editDirectives(text, path, rename));
  }
}

/** A comment that switches a rule off must name its twin, where that has taken its place. */
function followTwins(pkg: Package, config: Value, setup: Setup): void {
  const twins = overridesOf(config).flatMap((part) =>
    TWINNED.filter(
      (rule) => part.get('rules', rule).data === 'off' && part.get('rules', TWIN_PREFIX + rule).exists,
    ),
  );
  if (twins.length === 0) return;
  const paths = pkg.tree.filesBelow(baseOf(pkg, config)).filter(isTypeScriptPath);
  rewriteSources(
    paths,
    new RegExp(twins.join('|')),
    (rule) => (twins.includes(rule) ? TWIN_PREFIX + rule : rule),
    setup,
  );
}

/** Whether a config adds to another, which has seen to the parser. */
function isNested(pkg: Package, config: Value): boolean {
  if (isFlat(config) || config.get('root').data === true) return false;
  const directory = baseOf(pkg, config);
  return pkg.lineage
    .flatMap(configsOf)
    .some(
      (other) =>
        !isFlat(other) &&
        dirname(other.file.path) !== directory &&
        isWithin(dirname(other.file.path), directory),
    );
}

export default defineTool({
  name: 'ESLint',
  configName: ESLINT_CONFIG,
  isUsedIn: (pkg) =>
    pkg.uses('eslint') || pkg.configs(pkg.configFiles(ESLINT_CONFIG), 'eslintConfig').length > 0,
  settings: (pkg) => syntaxReadBy(pkg.uses('eslint') ? pkg.versionOf('eslint') : undefined, [[6, 0, 4.3]]),

  configure(pkg, setup) {
    const version = pkg.versionOf('eslint');
    if (version?.isBelow(5))
      return setup.upgrade(pkg, 'eslint', 'ESLint 6 or later, which typescript-eslint needs');
    if (pkg.dependency('eslint') && version?.isBelow(8, 57) && !pkg.uses('@typescript-eslint/parser'))
      setup.report('tool-outdated', pkg.dependency('eslint') ?? pkg.manifest, {
        version: String(version),
        companion: 'typescript-eslint',
        wanted: 'ESLint 8.57',
      });
    for (const config of configsOf(pkg).filter(({ exists }) => exists)) {
      const directory = baseOf(pkg, config);
      if (!setup.patterns.sources.some((path) => isWithin(directory, path))) continue;
      addTypeScript(pkg, config, isNested(pkg, config), setup);
    }
    setup.save();
    for (const config of configsOf(pkg)) followTwins(pkg, config, setup);
    // From version 7, ESLint also looks at the files that `overrides` names.
    for (const command of pkg.commands('eslint')) {
      const takesFolders = command.argumentsOf('eslint')?.some(({ text }) => !/^-|[*]|\.\w+$/.test(text));
      extendFlag(command, ['--ext'], version?.isBelow(7) && takesFolders ? ['.js'] : undefined);
    }
  },

  retireFlow(pkg, setup) {
    if (!removeFlowPlugins(pkg, setup)) return;
    setup.save();
    const sources = pkg.tree
      .filesBelow(pkg.directory)
      .filter((path) => isJavaScriptPath(path) || isTypeScriptPath(path));
    rewriteSources(
      sources,
      new RegExp(FLOW_PLUGINS.join('|')),
      (rule) => (FOR_FLOW.test(rule) ? undefined : rule),
      setup,
    );
    for (const plugin of FLOW_PLUGINS) setup.obsolete.add(`eslint-plugin-${plugin}`);
  },
});
