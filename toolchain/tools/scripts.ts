// What package.json says to the tools that have no file here: globs in scripts, and lint-staged.
import { resolve } from 'node:path';
import { isTypeScriptPath, isWithin } from '../../disk/paths';
import type { Value } from '../config/value';
import type { Package } from '../package';
import type { Setup } from '../setup';
import { defineTool } from '../tool';
import { extendFlag } from '../patterns';

const LINT_STAGED_CONFIG = /^(\.lintstagedrc(\.(json|ya?ml|[cm]?js))?|lint-staged\.config\.[cm]?js)$/;
/** Programs that read TypeScript as they do JavaScript, or only look at the names of files. */
const TAKE_TYPESCRIPT = [
  'prettier',
  'eslint',
  'stylelint',
  'onchange',
  'chokidar',
  'nodemon',
  'watch',
  'madge',
  'cspell',
  'jscpd',
  'documentation',
  'formatjs',
];

/** A package whose entry points name its sources, and whose release puts the build in their place. */
function reportSwappedSources(pkg: Package, setup: Setup): void {
  const { manifest } = pkg;
  const textsIn = (value: Value): string[] => [
    ...value.texts,
    ...value.entries.flatMap((each) => textsIn(each.value)),
  ];
  const entries = ['main', 'bin', 'exports']
    .flatMap((key) => textsIn(manifest.get(key)))
    .filter((target) => isTypeScriptPath(target) && !/\.d\.[cm]?ts$/.test(target));
  for (const command of manifest.get('private').data === true ? [] : pkg.commands('mv')) {
    const [from, to] = (command.argumentsOf('mv') ?? []).slice(-2).map(({ text }) => text);
    if (!to || !/^(\.\/)?(build|lib|dist|out)\/?$/.test(from ?? '')) continue;
    if (entries.some((target) => isWithin(resolve(pkg.directory, to), resolve(pkg.directory, target))))
      setup.byHand(
        command.script.value,
        `Make the "${command.script.name}" script also change .ts and .tsx to .js in the "main", "bin" and "exports" that it publishes.`,
        `the entry points now name TypeScript in ${to}, and this script puts the compiled ${from} in its place`,
      );
  }
}

export default defineTool({
  name: 'A tool',
  configName:
    /^(\.\w[\w-]*rc|[\w-]+\.conf(ig)?(\.\w+)*|gulpfile(\.\w+)?|Gruntfile|dangerfile|gatsby-\w+|\.pnpmfile|\.size-limit)\.[cm]?js$/,
  isUsedIn: () => true,

  configure(pkg, setup) {
    const { patterns } = setup;
    for (const command of pkg.commands(...TAKE_TYPESCRIPT))
      patterns.widenWords(command, command.argumentsOf(...TAKE_TYPESCRIPT) ?? [], pkg.directory);
    for (const command of pkg.commands('nodemon'))
      extendFlag(command, ['--ext', '-e'], ['js', 'mjs', 'cjs', 'json']);
    // Scripts read these as $npm_package_config_name.
    for (const { key, value } of pkg.manifest.get('config').entries) {
      const isRead = pkg
        .commands(...TAKE_TYPESCRIPT)
        .some(({ words }) => words.some(({ text }) => text.includes(`npm_package_config_${key}`)));
      const wider = value.text?.replace(/\S+/g, (glob) => patterns.glob(glob, pkg.directory));
      if (isRead && wider !== undefined && wider !== value.text) value.replace(wider);
    }
    for (const config of pkg.configs(pkg.configFiles(LINT_STAGED_CONFIG), 'lint-staged'))
      for (const { name } of [...config.entries, ...config.get('linters').entries])
        patterns.widenGlobs(name, pkg.directory);
  },

  retireFlow: reportSwappedSources,
});
