// mocha, and nyc, which measures its coverage.
import { join } from 'node:path';
import type { Value } from '../config/value';
import type { Package } from '../package';
import { extendExtensions, extendFlag, withTypeScript } from '../patterns';
import type { Setup } from '../setup';
import { defineTool } from '../tool';
import { registerFileOf, replaceRegister } from './babel/runners';

const MOCHA_CONFIG = /^\.mocharc\.([cm]?js|jsonc?|ya?ml)$/;
const NYC_CONFIG = /^(\.nycrc(\.(json|ya?ml))?|nyc\.config\.[cm]?js)$/;
const DEFAULT_EXTENSIONS = ['js', 'cjs', 'mjs'];
const NEWEST_TYPES = 10;

const configsOf = (pkg: Package): Value[] => pkg.configs(pkg.configFiles(MOCHA_CONFIG, 'mocha'), 'mocha');

function configureOptions(pkg: Package, config: Value, globs: readonly string[], setup: Setup): void {
  replaceRegister(pkg, config.get('require'), setup);
  for (const option of globs) setup.patterns.widenGlobs(config.get(option), pkg.directory);
  const extension = config.get('extension');
  if (
    extension.text !== undefined &&
    withTypeScript(extension.text.split(',')).length > extension.text.split(',').length
  )
    extension.replace(withTypeScript(extension.text.split(',')));
  else extendExtensions(extension);
}

/** Up to mocha 7, options could stand in test/mocha.opts, as on a command line. */
function configureOptsFile(pkg: Package, setup: Setup): void {
  const path = join(pkg.directory, 'test', 'mocha.opts');
  const text = pkg.tree.isFile(path) ? pkg.tree.textOf(path) : undefined;
  const edited = text?.replace(/\S+/g, (word) =>
    word === '@babel/register' ? registerFileOf(pkg, setup) : setup.patterns.glob(word, pkg.directory),
  );
  if (edited !== text) setup.write(path, edited);
}

export default defineTool({
  name: 'mocha',
  configName: new RegExp(`${MOCHA_CONFIG.source}|${NYC_CONFIG.source}`),
  isUsedIn: (pkg) => pkg.uses('mocha') || configsOf(pkg).length > 0,

  configure(pkg, setup) {
    const version = pkg.versionOf('mocha');
    if (version?.isBelow(6))
      return setup.upgrade(pkg, 'mocha', 'mocha 6 or later, which has the option `extension`');
    if (!pkg.uses('jest'))
      setup.needTypes(
        pkg,
        'mocha',
        Math.max(5, Math.min(version?.major === 6 ? 5 : (version?.major ?? NEWEST_TYPES), NEWEST_TYPES)),
      );
    const configs = configsOf(pkg);
    for (const config of configs) {
      configureOptions(pkg, config, ['spec', 'ignore', 'exclude', 'watch-files'], setup);
      if (!config.get('extension').exists)
        setup.merge(config, { extension: withTypeScript(DEFAULT_EXTENSIONS) });
    }
    configureOptsFile(pkg, setup);
    for (const command of pkg.commands('mocha', '_mocha')) {
      setup.patterns.widenWords(command, command.argumentsOf('mocha', '_mocha') ?? [], pkg.directory);
      extendFlag(command, ['--extension'], configs.length === 0 ? DEFAULT_EXTENSIONS : undefined);
    }
    for (const config of pkg.configs(pkg.configFiles(NYC_CONFIG), 'nyc'))
      configureOptions(pkg, config, ['include', 'exclude'], setup);
  },
});
