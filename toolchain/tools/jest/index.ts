import type { Value } from '../../config/value';
import type { Package } from '../../package';
import { extendExtensions } from '../../patterns';
import type { Setup } from '../../setup';
import { defineTool } from '../../tool';
import { JEST_CONFIG, jestConfigsOf, usesJest, type JestConfig } from './configs';
import { files } from './files';

const REGEXP_OPTIONS = [
  'testRegex',
  'testPathIgnorePatterns',
  'coveragePathIgnorePatterns',
  'transformIgnorePatterns',
  'unmockedModulePathPatterns',
];
/** The options that name modules which Jest does not transform. */
const PLAIN_MODULES = [
  'resolver',
  'reporters',
  'testResultsProcessor',
  'testSequencer',
  'runner',
  'watchPlugins',
  'snapshotResolver',
  'dependencyExtractor',
  'preset',
  'testEnvironment',
];
const KEPT_EXTENSION = { '^(\\.{1,2}/.*)\\.js$': '$1' };
const NEWEST_TYPES = 30;

function configureTransforms({ config }: JestConfig, setup: Setup): void {
  const { entries } = config.get('transform');
  if (entries.some(({ key }) => new RegExp(key).test('/src/a.ts'))) return;
  for (const { key, name, value } of entries) {
    const wider = setup.patterns.regExp(key);
    if (wider === key) continue;
    const [transformer = ''] = value.texts;
    if (/flow-remove-types|jest-flow-transform/.test(transformer))
      config.get('transform').set('\\.tsx?$', 'babel-jest');
    else name.replace(wider);
  }
}

function configure(pkg: Package, { config, root }: JestConfig, setup: Setup): void {
  const { patterns } = setup;
  if (!config.isObject) {
    if (!config.file.error)
      setup.byHand(
        config,
        'See that `transform`, `testMatch`, `collectCoverageFrom` and `moduleFileExtensions` take .ts and .tsx files.',
      );
    return;
  }
  const extensions = config.get('moduleFileExtensions');
  if (extensions.exists && !extendExtensions(extensions))
    setup.byHand(extensions, "Add 'ts' and 'tsx' to it.");
  for (const option of ['testMatch', 'forceCoverageMatch']) patterns.widenGlobs(config.get(option), root);
  for (const option of REGEXP_OPTIONS) patterns.widenRegExps(config.get(option));
  const covered = config.get('collectCoverageFrom');
  if (patterns.widenGlobs(covered, root) && !covered.texts.some((glob) => glob.endsWith('.d.ts')))
    covered.add('!**/*.d.ts');
  for (const { name } of config.get('coverageThreshold').entries) patterns.widenGlobs(name, root);
  for (const option of ['testMatch', 'testRegex', 'collectCoverageFrom']) {
    const unknown = config.get(option).items.find(({ text, regExp }) => text === undefined && !regExp);
    if (unknown) setup.byHand(unknown, `See that this part of \`${option}\` matches .ts and .tsx files.`);
  }
  configureTransforms({ config, root }, setup);
  if (keepsExtensions(pkg)) setup.merge(config, { moduleNameMapper: KEPT_EXTENSION, ...esmOptionsOf(pkg) });
}

/** Node's ES modules import `./a.js` for `a.ts`, which Jest does not resolve by itself. */
const keepsExtensions = (pkg: Package): boolean => pkg.manifest.get('type').text === 'module';

const esmOptionsOf = (pkg: Package): { extensionsToTreatAsEsm?: string[] } =>
  pkg.scripts.some(({ text }) => text.includes('--experimental-vm-modules'))
    ? { extensionsToTreatAsEsm: ['.ts', '.tsx'] }
    : {};

/** The project's own code names its Haste modules, and mostly passes over all but `.js`. */
function reportHasteNames(pkg: Package, config: Value, root: string, setup: Setup): void {
  const option = config.get('haste', 'hasteImplModulePath');
  const path = option.text && pkg.fileNamed(option.text.replace(/^<rootDir>\/?/, './'), root);
  if (path && !/\b(ts|tsx)\b/.test(setup.textOf(path) ?? ''))
    setup.byHand(
      option,
      'Make that module name .ts and .tsx files too.',
      'its code decides which files are modules',
    );
}

export default defineTool({
  name: 'Jest',
  configName: JEST_CONFIG,
  isUsedIn: usesJest,
  ...files,

  loads: (pkg) =>
    jestConfigsOf(pkg).flatMap(({ config, root }) =>
      [
        ...PLAIN_MODULES.map((option) => config.get(option)),
        config.get('haste', 'hasteImplModulePath'),
        ...config.get('transform').entries.map(({ value }) => value),
      ]
        .flatMap(({ items }) => items.flatMap((item) => item.texts.slice(0, 1)))
        .flatMap(
          (name) => (/^[.<]/.test(name) && pkg.fileNamed(name.replace(/^<rootDir>\/?/, './'), root)) || [],
        ),
    ),

  configure(pkg, setup) {
    const name = pkg.uses('jest') || !pkg.uses('jest-cli') ? 'jest' : 'jest-cli';
    const version = pkg.versionOf(name);
    if (version?.isBelow(24))
      return setup.upgrade(pkg, name, 'Jest 24 or later, with babel-jest of the same version');
    if (pkg.uses(name, 'react-scripts'))
      setup.needTypes(pkg, 'jest', Math.min(version?.major ?? NEWEST_TYPES, NEWEST_TYPES));
    const configs = jestConfigsOf(pkg);
    for (const each of configs) configure(pkg, each, setup);
    for (const { config, root } of configs) reportHasteNames(pkg, config, root, setup);
    if (configs.length === 0 && keepsExtensions(pkg) && pkg.commands('jest').length > 0)
      pkg.manifest.set('jest', { moduleNameMapper: KEPT_EXTENSION, ...esmOptionsOf(pkg) });
    for (const command of pkg.commands('jest')) {
      setup.patterns.widenWords(
        command,
        [...(command.argumentsOf('jest') ?? []), ...command.valuesOf('--collectCoverageFrom', '--testMatch')],
        pkg.directory,
      );
      for (const word of command.valuesOf(
        '--testRegex',
        '--testPathPattern',
        '--testPathPatterns',
        '--testPathIgnorePatterns',
      ))
        if (setup.patterns.regExp(word.text) !== word.text)
          command.replace(word, setup.patterns.regExp(word.text), { quote: true });
    }
  },
});
