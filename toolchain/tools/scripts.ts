// What package.json says to the tools that have no file here: globs in scripts, and lint-staged.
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
});
