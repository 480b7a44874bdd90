// Vite, and Vitest, which shares its config.
import { Value } from '../config/value';
import type { Package } from '../package';
import { extendExtensions } from '../patterns';
import { defineTool } from '../tool';

const VITE_CONFIG = /^vite(st)?\.config\.(.+\.)?[cm]?[jt]s$/;
const GLOB_OPTIONS = [
  ['test', 'include'],
  ['test', 'exclude'],
  ['test', 'coverage', 'include'],
  ['test', 'coverage', 'exclude'],
  ['optimizeDeps', 'entries'],
];

const configsOf = (pkg: Package): Value[] => pkg.configs(pkg.configFiles(VITE_CONFIG, 'vite', 'vitest'));

export default defineTool({
  name: 'Vite',
  configName: VITE_CONFIG,
  isUsedIn: (pkg) => pkg.commands('vite', 'vitest').length > 0 || configsOf(pkg).length > 0,
  // It compiles TypeScript itself, as ES modules, and drops the imports that are unused.
  settings: () => ({ commonJsSyntax: false, keepsUnusedImports: false }),

  configure(pkg, setup) {
    for (const config of configsOf(pkg)) {
      extendExtensions(config.get('resolve', 'extensions'));
      for (const keys of GLOB_OPTIONS) setup.patterns.widenGlobs(config.get(...keys), pkg.directory);
      // Set so that .js files may hold JSX, these take the place of Vite's own handling of TypeScript.
      const esbuild = config.get('esbuild');
      if (
        setup.patterns.widenGlobs(esbuild.get('include'), pkg.directory) &&
        esbuild.get('loader').text === 'jsx'
      )
        esbuild.get('loader').replace('tsx');
    }
  },

  retireFlow(pkg, setup) {
    if (setup.flow.hasSyntax) return;
    for (const { file } of configsOf(pkg)) {
      const calls = Value.allIn(file, 'CallExpression').filter(({ module = '' }) =>
        /(vite|esbuild)-plugin-flow/.test(module),
      );
      const isRemoved = calls.every((call) => call.remove());
      for (const node of file.source?.nodes('ImportDeclaration') ?? []) {
        const name = String(node.source.value);
        if (!calls.some(({ module }) => module === name)) continue;
        const [start, end] = file.source?.wholeLines(node)?.range ?? node.range;
        if (isRemoved) file.edit({ start, end, text: '' });
        else
          setup.report(
            'flow-left-in-config',
            { file, position: file.positionOf(node) },
            { what: name, change: 'Remove its uses, and then the package.' },
          );
        setup.obsolete.add(name);
      }
    }
  },
});
