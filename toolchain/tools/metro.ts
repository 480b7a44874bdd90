// Metro, React Native's bundler. It tries every platform with one extension before it tries the next extension.
import { basename, dirname, join } from 'node:path';
import { memoize } from '../../core/memoize';
import { PLATFORMS } from '../../core/specifiers';
import { stemOf } from '../../disk/paths';
import { isTest } from '../../project/mentions/roles';
import type { ConfigFile } from '../config/config-file';
import { Value } from '../config/value';
import type { Package } from '../package';
import { extendExtensions } from '../patterns';
import { defineTool } from '../tool';
import type { FileTree } from '../tree';

const CONFIG_NAME = /^(metro|rn-cli|react-native)\.config\.([cm]?js|json)$/;
const PACKAGES = ['react-native', 'expo', 'metro'];
const RUNS_METRO = /^(react-native|expo|metro(-.*)?)$/;
const APP_ENTRY = /^index(\.(ios|android))?\.js$/;
/** These name a platform whatever the package depends on: a library may leave React Native to the app. */
const NATIVE_FILE = /\.(ios|android|native)\.[jt]sx?$/;

const configsOf = (pkg: Package): Value[] => pkg.configs(pkg.configFiles(CONFIG_NAME), 'metro');
const usesMetro = (pkg: Package): boolean => pkg.uses(...PACKAGES) || pkg.configFiles(CONFIG_NAME).length > 0;

const known = new WeakMap<Package, (directory: string) => Map<string, string[]>>();

/** The files of each folder that are variants of one module, by each of those files. */
function variantsIn(pkg: Package): (directory: string) => Map<string, string[]> {
  const configured = configsOf(pkg).flatMap((config) => config.get('resolver', 'platforms').texts);
  const platforms = new Set([...PLATFORMS, ...configured]);
  const moduleOf = (path: string): string =>
    stemOf(path).replace(/\.(\w+)$/, (suffix, name: string) => (platforms.has(name) ? '' : suffix));
  const isMetro = usesMetro(pkg);
  return memoize((directory) => {
    const names = [...pkg.tree.project.listings.of(directory).keys()];
    if (!isMetro && !names.some((name) => NATIVE_FILE.test(name))) return new Map();
    const byModule = new Map<string, string[]>();
    for (const path of pkg.tree.filesIn(directory).filter((each) => /(?<!\.d)\.[jt]sx?$/.test(each)))
      byModule.set(moduleOf(path), [...(byModule.get(moduleOf(path)) ?? []), path]);
    const groups = [...byModule.values()].filter((files) => new Set(files.map(stemOf)).size > 1);
    return new Map(groups.flatMap((files) => files.map((path) => [path, files])));
  });
}

/** With this option Metro compiles imports itself, and leaves Babel no way to compile `export =`. */
const compilesImports = (file: ConfigFile): boolean =>
  Value.allIn(file, 'ObjectExpression').some((each) => each.get('experimentalImportSupport').data === true);

const configsCompilingImports = new WeakMap<FileTree, ConfigFile[]>();

/** Whether such a config is the package's own, or is that of a sibling which names it or depends on it. */
function isBundledAsModules({ tree, directory, manifest }: Package): boolean {
  const { workspaces, layout } = tree.project;
  const usesIt = (folder: string): boolean => {
    const { dependencies, devDependencies } = layout.manifests.of(folder) ?? {};
    return Object.keys({ ...dependencies, ...devDependencies }).some((name) => RUNS_METRO.test(name));
  };
  const own = tree.filesIn(directory).filter((path) => CONFIG_NAME.test(basename(path)));
  if (own.some((path) => compilesImports(tree.config(path)))) return true;
  const siblings = workspaces.around(directory)?.packages;
  if (!siblings) return false;
  const configs =
    configsCompilingImports.get(tree) ??
    siblings
      .flatMap((each) => (usesIt(each.directory) ? tree.filesBelow(each.directory) : []))
      .flatMap((path) => (CONFIG_NAME.test(basename(path)) ? tree.config(path) : []))
      .filter(compilesImports);
  configsCompilingImports.set(tree, configs);
  const name = manifest.get('name').text;
  const isName = (text = ''): boolean => name !== undefined && `${text}/`.startsWith(`${name}/`);
  return configs.some(
    (file) =>
      Value.allIn(file, 'Literal').some(({ text }) => isName(text)) ||
      Object.keys(layout.manifests.of(dirname(file.path))?.dependencies ?? {}).some(isName),
  );
}

export default defineTool({
  name: 'Metro',
  configName: CONFIG_NAME,
  isUsedIn: () => true,
  settings: (pkg, directory) =>
    !isTest(join(directory, 'index.js'), pkg.directory) && isBundledAsModules(pkg)
      ? { commonJsSyntax: false }
      : {},
  keeps(path, pkg) {
    const { project } = pkg.tree;
    const hasData =
      !path.endsWith('.flow') && project.has(`${stemOf(path).replace(/\.(ios|android|native)$/, '')}.json`);
    const isEntry = dirname(path) === pkg.directory && APP_ENTRY.test(basename(path));
    if (!(hasData || isEntry) || !usesMetro(pkg)) return undefined;
    if (hasData) return 'Metro would load the .json file of the same name in its place: rename one of them';
    const isApp = ['android/app', 'ios/Podfile'].some((name) => project.has(join(pkg.directory, name)));
    return isApp ? "The app's Gradle and Xcode builds start from it by its name" : undefined;
  },
  siblingsOf(path, pkg) {
    if (!known.has(pkg)) known.set(pkg, variantsIn(pkg));
    return known.get(pkg)?.(dirname(path)).get(path) ?? [];
  },
  configure(pkg, setup) {
    if (pkg.dependency('react-native') && !pkg.manifest.get('peerDependencies', 'react-native').exists)
      if (pkg.versionOf('react-native')?.isBelow(0, 57))
        setup.upgrade(pkg, 'react-native', 'React Native 0.57 or later');
    // A list that names no JavaScript extension itself takes them from the defaults, which have TypeScript's too.
    for (const list of configsOf(pkg).map((config) => config.get('resolver', 'sourceExts'))) {
      if (list.texts.some((extension) => /(^|\.)jsx?$/.test(extension)) && !extendExtensions(list))
        setup.byHand(list, 'Add `ts` and `tsx` to `sourceExts`, straight after `js`.');
    }
  },
});
