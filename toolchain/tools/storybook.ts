import { basename, dirname, join } from 'node:path';
import { Code } from '../config/print';
import { Value } from '../config/value';
import type { Package } from '../package';
import { defineTool } from '../tool';

const FRAMEWORKS = [
  'storybook',
  '@storybook/react',
  '@storybook/html',
  '@storybook/vue',
  '@storybook/preact',
];

/** Before version 6, Storybook's webpack config knows nothing of TypeScript. */
const WITH_TYPESCRIPT = `config.resolve.extensions.push('.ts', '.tsx');
  config.module.rules
    .filter(({ test }) => test instanceof RegExp && test.test('a.jsx') && !test.test('a.tsx'))
    .forEach((rule) => Object.assign(rule, { test: [rule.test, /\\.tsx?$/] }));
  return config;`;

const folderOf = (pkg: Package): string => join(pkg.directory, '.storybook');

export default defineTool({
  name: 'Storybook',
  isUsedIn: (pkg) => pkg.tree.filesIn(folderOf(pkg)).length > 0,

  keeps: (path, pkg) =>
    dirname(path) === folderOf(pkg) &&
    /^(main|config|addons|presets|middleware|webpack\.config)\.[cm]?js$/.test(basename(path))
      ? 'Storybook loads it by its name'
      : undefined,

  configure(pkg, setup) {
    const folder = folderOf(pkg);
    // Its documentation plugin uses the compiler as a library.
    setup.limitTypeScript(6.0);
    const fileOf = (name: string): Value | undefined => {
      const path = pkg.tree.fileAt(join(folder, name));
      return path === undefined ? undefined : Value.of(pkg.tree.config(path));
    };
    const main = fileOf('main');
    for (const story of main?.get('stories').items ?? [])
      setup.patterns.widenGlobs(
        story.isObject ? story.get('files') : story,
        story.isObject ? join(folder, story.get('directory').text ?? '.') : folder,
      );
    for (const { file } of ['config', 'preview'].flatMap((name) => fileOf(name) ?? []))
      for (const literal of Value.allIn(file, 'Literal').filter(({ regExp }) => regExp))
        setup.patterns.widenRegExps(literal);

    if (!FRAMEWORKS.some((name) => pkg.versionOf(name)?.isBelow(6))) return;
    const custom =
      fileOf('webpack.config') ?? (main?.get('webpackFinal').exists ? main.get('webpackFinal') : undefined);
    if (custom && !custom.file.text.includes('.tsx'))
      setup.byHand(
        custom,
        "Add '.ts' and '.tsx' to config.resolve.extensions, and to the test of the rule for JavaScript.",
      );
    else if (!custom && main)
      setup.merge(main, {
        webpackFinal: new Code(`(config) => {\n  ${WITH_TYPESCRIPT}\n}`.replaceAll('\n', '\n  ')),
      });
    else if (!custom)
      setup.write(
        join(folder, 'webpack.config.js'),
        `module.exports = ({ config }) => {\n  ${WITH_TYPESCRIPT}\n};\n`,
      );
  },
});
