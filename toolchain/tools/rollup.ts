import { is, requiredLiteral } from '../../core/nodes';
import type { ConfigFile } from '../config/config-file';
import { Code, print } from '../config/print';
import { Value } from '../config/value';
import { addImport } from '../config/imports';
import type { Package } from '../package';
import { TYPESCRIPT_EXTENSIONS, withTypeScript } from '../patterns';
import type { Setup } from '../setup';
import { defineTool } from '../tool';
import { toolingFilesOf } from '../tooling-files';
import { BABEL_EXTENSIONS, extendCallOptions } from './babel/runners';

const ROLLUP_CONFIG = /^rollup\.(.+\.)?[cm]?[jt]s$/;
const RESOLVER = '@rollup/plugin-node-resolve';
/** TypeScript's come ahead of .json, as .js did. */
const RESOLVED = ['.mjs', '.js', ...TYPESCRIPT_EXTENSIONS, '.json', '.node'];

/** The calls of a plugin, under its old name or its scoped one. */
function callsOf(file: ConfigFile, plugin: RegExp): Value[] {
  return Value.allIn(file, 'CallExpression').filter(({ forms: [form], module = '' }) => {
    const name = /^(?:@rollup\/|rollup-)plugin-(.*)$/.exec(module)?.[1];
    return (
      name !== undefined &&
      plugin.test(name) &&
      is(form?.node, 'CallExpression') &&
      !requiredLiteral(form.node) &&
      !/OutputPlugin/.test(file.source?.textOf(form.node.callee) ?? '')
    );
  });
}

/** By itself Rollup tries only .mjs and .js. The plugin is kept from packages, which would get bundled. */
function addResolver(pkg: Package, file: ConfigFile, compilers: readonly Value[], setup: Setup): void {
  const name = addImport(file, RESOLVER, 'nodeResolve');
  const call = new Code(
    `${name}(${print({ extensions: ['.mjs', '.js', ...TYPESCRIPT_EXTENSIONS], resolveOnly: [/^\./] }, file.layout)})`,
  );
  for (const compiler of compilers) {
    const list = compiler.forms[0]?.node.parent;
    if (is(list, 'ArrayExpression')) new Value([{ file, node: list }], file).add(call, 'first');
    else setup.byHand(compiler, `Add ${call.text} to the plugins.`);
  }
  setup.need(pkg, RESOLVER, pkg.versionOf('rollup')?.isBelow(2, 78) ? '^11.2.1' : '^16.0.0', ['rollup']);
}

export default defineTool({
  name: 'Rollup',
  configName: ROLLUP_CONFIG,
  isUsedIn: (pkg) => pkg.uses('rollup') || pkg.configFiles(ROLLUP_CONFIG).length > 0,

  configure(pkg, setup) {
    for (const file of new Set([
      ...pkg.configFiles(ROLLUP_CONFIG, 'rollup'),
      ...toolingFilesOf(pkg, /rollup[/-]plugin-/),
    ])) {
      const [compilers, resolvers] = [callsOf(file, /^babel$/), callsOf(file, /^node-resolve$/)];
      for (const call of compilers) {
        extendCallOptions(call, withTypeScript(BABEL_EXTENSIONS), setup);
        for (const option of ['include', 'exclude'])
          setup.patterns.widenGlobs(call.argument(0).get(option), pkg.directory);
      }
      for (const call of resolvers) extendCallOptions(call, RESOLVED, setup);
      if (compilers.length > 0 && resolvers.length === 0) addResolver(pkg, file, compilers, setup);
      // It must still see the `require` calls of the sources.
      for (const call of callsOf(file, /^commonjs$/)) {
        const { texts } = call.argument(0).get('include');
        if (
          !texts.some((glob) => glob.includes('node_modules')) &&
          !call
            .argument(0)
            .get('include')
            .items.some(({ regExp }) => regExp) &&
          setup.hasCommonJs(pkg)
        )
          extendCallOptions(call, withTypeScript(['.js']), setup);
      }
      // Its default leaves other extensions alone, without a word.
      for (const call of callsOf(file, /^strip$/)) {
        const options = call.argument(0);
        const include = { include: '**/*.{js,ts,tsx}' };
        if (options.get('include').exists) setup.patterns.widenGlobs(options.get('include'), pkg.directory);
        else if (call.module?.startsWith('@')) setup.giveOptions(call, include);
      }
      for (const call of compilers.length > 0 ? [] : callsOf(file, /^(flow|flow-no-whitespace|sucrase)$/))
        setup.byHand(
          call,
          "Add @rollup/plugin-sucrase with { transforms: ['typescript'] } for .ts and .tsx files.",
          'this plugin is set up for Flow alone',
        );
    }
  },
});
