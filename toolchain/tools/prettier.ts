import type { Value } from '../config/value';
import type { Package } from '../package';
import { syntaxReadBy, type SyntaxLevels } from '../syntax-level';
import { defineTool } from '../tool';

export const PRETTIER_CONFIG = /^(\.prettierrc(\.(json5?|ya?ml|[cm]?[jt]s))?|prettier\.config\.[cm]?[jt]s)$/;

const SYNTAX: SyntaxLevels = [
  [2, 1, 3.8],
  [2, 2, 4.0],
  [2, 3, 4.1],
  [2, 5, 4.3],
  [2, 7, 4.5],
  [2, 8, 4.7],
  [3, 0, 4.9],
];
const JAVASCRIPT_PARSER = /^(flow|babel|babel-flow|babylon|hermes)$/;
const FOR_TYPESCRIPT = { files: ['*.ts', '*.tsx'], options: { parser: 'typescript' } };

const configsOf = (pkg: Package): Value[] =>
  pkg.configs(pkg.configFiles(PRETTIER_CONFIG, 'prettier'), 'prettier');

export default defineTool({
  name: 'Prettier',
  configName: PRETTIER_CONFIG,
  isUsedIn: (pkg) => pkg.uses('prettier') || pkg.commands('prettier').length > 0 || configsOf(pkg).length > 0,
  settings: (pkg) => syntaxReadBy(pkg.versionOf('prettier'), SYNTAX),

  configure(pkg, setup) {
    const dependency = pkg.dependency('prettier');
    if (dependency && pkg.versionOf('prettier')?.isBelow(2))
      setup.byHand(
        dependency,
        'Upgrade to Prettier 2 or later, and format the project.',
        'version 1 cannot read `import type` in TypeScript, and a newer one formats differently',
      );
    for (const config of configsOf(pkg)) {
      const overrides = config.get('overrides').items;
      const added = overrides.flatMap((override) => {
        const [files, options] = [override.get('files'), override.get('options')];
        if (!JAVASCRIPT_PARSER.test(options.get('parser').text ?? '')) {
          setup.patterns.widenGlobs(files, pkg.directory);
          return [];
        }
        const wider = files.texts
          .filter((glob) => /\.jsx?$/.test(glob))
          .map((glob) => glob.replace(/\.jsx?$/, '.{ts,tsx}'));
        const rest = Object.fromEntries(
          options.entries.filter(({ key }) => key !== 'parser').map(({ key, value }) => [key, value.data]),
        );
        const isDone = overrides.some((other) =>
          wider.some((glob) => other.get('files').texts.includes(glob)),
        );
        return wider.length > 0 && Object.keys(rest).length > 0 && !isDone
          ? [{ files: [...new Set(wider)], options: rest }]
          : [];
      });
      const hasOwn = overrides.some((override) =>
        /typescript|babel-ts/.test(override.get('options', 'parser').text ?? ''),
      );
      const wanted = [
        ...added,
        ...(JAVASCRIPT_PARSER.test(config.get('parser').text ?? '') && !hasOwn ? [FOR_TYPESCRIPT] : []),
      ];
      if (wanted.length > 0) setup.merge(config, { overrides: wanted });
    }
    for (const command of pkg.commands('prettier'))
      for (const word of command.valuesOf('--parser').filter(({ text }) => JAVASCRIPT_PARSER.test(text)))
        command.removeFlag(word);
  },
});
