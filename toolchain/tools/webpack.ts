import type { ConfigFile } from '../config/config-file';
import { Value } from '../config/value';
import type { Package } from '../package';
import { extendExtensions, TYPESCRIPT_EXTENSIONS } from '../patterns';
import type { Setup } from '../setup';
import { defineTool } from '../tool';
import { toolingFilesOf } from '../tooling-files';

const WEBPACK_CONFIG = /^webpack\.(.+\.)?[cm]?[jt]s$/;
const READS_TYPESCRIPT = /babel-loader/;

const loadersOf = (rule: Value): string[] =>
  ['loader', 'loaders', 'use'].flatMap((key) =>
    rule.get(key).items.flatMap((use) => use.text ?? use.get('loader').text ?? []),
  );

const takes = (rule: Value, name: string): boolean =>
  rule.get('test').items.some(({ regExp }) => regExp?.test(name));

function widenRule(rule: Value, isCompiling: boolean, setup: Setup): void {
  const [isWidened] = ['test', 'include', 'exclude'].map(
    (key) =>
      rule.get(key).items.filter((item) => item.regExp && setup.patterns.widenRegExps(item)).length > 0,
  );
  if (isCompiling && !isWidened && !takes(rule, '/src/a.ts'))
    setup.byHand(rule.get('test'), 'Make it match .ts and .tsx files too.', 'this pattern is not understood');
}

/** Tells whether the file has a rule that compiles the sources. */
function configureRules(file: ConfigFile, setup: Setup): boolean {
  const rules = Value.allIn(file, 'ObjectExpression').filter(
    (rule) => takes(rule, '/src/a.js') || takes(rule, '/src/a.jsx'),
  );
  const hasOwnRule = Value.allIn(file, 'ObjectExpression').some(
    (rule) => takes(rule, '/src/a.ts') && !takes(rule, '/src/a.js'),
  );
  const compiling = rules.filter((rule) => loadersOf(rule).some((loader) => READS_TYPESCRIPT.test(loader)));
  for (const rule of hasOwnRule ? [] : rules) {
    if (loadersOf(rule).some((loader) => /flow/.test(loader)))
      setup.byHand(
        rule,
        "Add a rule { test: /\\.tsx?$/, loader: 'babel-loader' }, with @babel/preset-typescript.",
        'this loader cannot read TypeScript',
      );
    else widenRule(rule, compiling.includes(rule), setup);
  }
  return compiling.length > 0;
}

function configureResolver(pkg: Package, config: Value, setup: Setup): void {
  const extensions = config.get('resolve', 'extensions');
  if (extensions.exists && !extendExtensions(extensions))
    setup.byHand(extensions, "Add '.ts' and '.tsx' to these extensions.");
  // Ahead of .json, as .js was.
  if (!extensions.exists)
    setup.merge(config, {
      resolve: {
        extensions: pkg.versionOf('webpack')?.isBelow(5)
          ? ['.wasm', '.mjs', '.js', ...TYPESCRIPT_EXTENSIONS, '.json']
          : ['.js', ...TYPESCRIPT_EXTENSIONS, '.json', '.wasm'],
        ...aliasOf(pkg),
      },
    });
  else if (aliasOf(pkg).extensionAlias) setup.merge(config.get('resolve'), aliasOf(pkg));
}

/** Node's ES modules import `./a.js` for `a.ts`. */
const aliasOf = (pkg: Package): { extensionAlias?: Record<string, string[]> } =>
  pkg.manifest.get('type').text === 'module'
    ? { extensionAlias: { '.js': ['.js', ...TYPESCRIPT_EXTENSIONS] } }
    : {};

export default defineTool({
  name: 'webpack',
  configName: WEBPACK_CONFIG,
  isUsedIn: (pkg) => pkg.uses('webpack') || pkg.configFiles(WEBPACK_CONFIG).length > 0,

  configure(pkg, setup) {
    const named = pkg.allConfigFiles(WEBPACK_CONFIG, 'webpack', 'webpack-dev-server');
    for (const file of new Set([...named, ...toolingFilesOf(pkg, READS_TYPESCRIPT)])) {
      const compiles = configureRules(file, setup);
      const objects = Value.allIn(file, 'ObjectExpression');
      const withRules = objects.filter(
        (object) =>
          object.entries.some(({ key }) => key === 'module') && object.get('module', 'rules').exists,
      );
      const withExtensions = objects.filter((object) => object.get('resolve', 'extensions').exists);
      const configs = withExtensions.length > 0 ? withExtensions : compiles ? withRules : [];
      for (const config of configs) configureResolver(pkg, config, setup);
      if (compiles && configs.length === 0 && !file.path.includes('.storybook'))
        setup.byHand(Value.of(file), "Add '.ts' and '.tsx' to resolve.extensions.");
    }
  },
});
