// Takes ESLint's plugin for Flow out of the configs, where nothing needs it any more.
import { join } from 'node:path';
import { isJavaScriptPath } from '../../../disk/paths';
import type { Value } from '../../config/value';
import type { Package } from '../../package';
import type { Setup } from '../../setup';
import { installedAt, readJson } from '../../versions';
import { BABEL_CONFIG } from '../babel/options';
import { baseOf, configsOf, isFlat, overridesOf } from './configs';
import { FLOW_PLUGINS } from './rules';

export const FOR_FLOW = new RegExp(`^(plugin:|prettier/|eslint-plugin-)?(${FLOW_PLUGINS.join('|')})(/|$)`);

/** The plugin's preset also names a parser, and tells Babel's of JSX. Gives it, if JavaScript that stays is read so. */
function presetThatParses(pkg: Package, config: Value): Value | undefined {
  const preset = config
    .get('extends')
    .items.find(({ text = '' }) => text.startsWith('plugin:') && FOR_FLOW.test(text));
  const parser = config.get('parser');
  const isToldOfSyntax =
    parser.text !== '@babel/eslint-parser' ||
    config.get('parserOptions', 'babelOptions').exists ||
    pkg.lineage.some((each) => each.configs(each.configFiles(BABEL_CONFIG), 'babel').length > 0);
  if (!preset || (parser.exists && isToldOfSyntax)) return undefined;
  const isLinted = (path: string): boolean =>
    isJavaScriptPath(path) && path !== config.file.path && !pkg.tree.project.isLibdef(path);
  return pkg.tree.filesBelow(baseOf(pkg, config)).some(isLinted) ? preset : undefined;
}

/** Whether a shared config or another plugin, such as React Native's, needs a plugin for Flow. */
function isLoadedByOthers(pkg: Package): boolean {
  const names = pkg.lineage.flatMap(({ manifest }) =>
    [...manifest.get('devDependencies').entries, ...manifest.get('dependencies').entries].map(
      ({ key }) => key,
    ),
  );
  return names
    .filter((name) => /eslint-(config|plugin)/.test(name) && !FOR_FLOW.test(name))
    .some((name) => {
      const folder = installedAt(pkg.directory, name);
      if (folder === undefined) return /react-native|react-app|fbjs/.test(name);
      const { dependencies, peerDependencies } =
        readJson<Record<string, object>>(join(folder, 'package.json')) ?? {};
      return Object.keys({ ...dependencies, ...peerDependencies }).some((each) => FOR_FLOW.test(each));
    });
}

/** Tells whether the plugin is gone from the config. */
function removeFlowPlugin(config: Value, setup: Setup): boolean {
  if (isFlat(config)) {
    if (FLOW_PLUGINS.some((plugin) => config.file.text.includes(`plugin-${plugin}`)))
      setup.report('flow-left-in-config', config, {
        what: "ESLint's plugin for Flow",
        change: 'Remove its import, its parts and its rules, and then its package.',
      });
    return !FLOW_PLUGINS.some((plugin) => config.file.text.includes(plugin));
  }
  for (const part of [config, ...overridesOf(config)]) {
    for (const key of ['extends', 'plugins', 'rules', 'settings']) {
      const list = part.get(key);
      const members = list.isObject
        ? list.entries.map(({ key: text, value }) => ({ text, value }))
        : list.items.map((value) => ({ text: value.text ?? '', value }));
      const forFlow = members.filter(({ text }) => FOR_FLOW.test(text));
      if (forFlow.length > 0 && forFlow.length === members.length) list.remove();
      else for (const { value } of forFlow) value.remove();
    }
  }
  return true;
}

/** Tells whether it is gone from all the configs of a package. */
export function removeFlowPlugins(pkg: Package, setup: Setup): boolean {
  const configs = configsOf(pkg);
  if (configs.length === 0 || isLoadedByOthers(pkg)) return false;
  const needed = configs.flatMap((config) => presetThatParses(pkg, config) ?? []);
  for (const preset of needed)
    setup.report('flow-left-in-config', preset, {
      what: 'This preset, which also sets up the parser of JavaScript files,',
      change: 'Set `parser` and `parserOptions` yourself. Then remove the preset, its rules and its package.',
    });
  return needed.length === 0 && configs.map((config) => removeFlowPlugin(config, setup)).every(Boolean);
}
