import type { Node } from '../../core/ast';
import { closest, is, requiredLiteral } from '../../core/nodes';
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
import { hasOnlyCommonJs } from './babel/commonjs';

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
function addResolvers(
  pkg: Package,
  file: ConfigFile,
  compilers: readonly Value[],
  resolvers: readonly Value[],
  setup: Setup,
): void {
  const listOf = ({ forms }: Value): Node | undefined =>
    forms[0] && closest(forms[0].node, 'ArrayExpression', 'VariableDeclarator', 'Property');
  const lists = resolvers.map(listOf);
  // A resolver that stands in a variable may be in any list of plugins.
  const lacking = lists.every((list) => is(list, 'ArrayExpression') && is(list.parent, 'Property'))
    ? compilers.filter(
        (call) =>
          !lists.includes(listOf(call)) && (lists.length === 0 || is(listOf(call), 'ArrayExpression')),
      )
    : [];
  if (lacking.length === 0) return;
  const [known] = resolvers;
  const existing = known?.forms[0]?.node;
  const name = is(existing, 'CallExpression')
    ? file.source?.textOf(existing.callee)
    : addImport(file, RESOLVER, 'nodeResolve');
  const only = known?.module === 'rollup-plugin-node-resolve' ? 'only' : 'resolveOnly';
  const call = new Code(
    `${name}(${print({ extensions: ['.mjs', '.js', ...TYPESCRIPT_EXTENSIONS], [only]: [/^[./]|:/] }, file.layout)})`,
  );
  for (const compiler of lacking) {
    const list = listOf(compiler);
    if (is(list, 'ArrayExpression')) new Value([{ file, node: list }], file).add(call, 'first');
    else setup.byHand(compiler, `Add ${call.text} to the plugins.`);
  }
  if (!known)
    setup.need(pkg, RESOLVER, pkg.versionOf('rollup')?.isBelow(2, 78) ? '^11.2.1' : '^16.0.0', ['rollup']);
}

/** Babel gets the CommonJS transform for such sources. The plugin refuses that, and its bundled helpers would be undefined. */
function admitCommonJs(call: Value, setup: Setup): void {
  const helpers = call.argument(0).get('babelHelpers');
  if (helpers.text === 'bundled') helpers.replace('inline');
  setup.giveOptions(call, { skipPreflightCheck: true, ...(!helpers.exists && { babelHelpers: 'inline' }) });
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
        if (call.module?.startsWith('@') && hasOnlyCommonJs(pkg, setup)) admitCommonJs(call, setup);
        for (const option of ['include', 'exclude'])
          setup.patterns.widenGlobs(call.argument(0).get(option), pkg.directory);
      }
      for (const call of resolvers) extendCallOptions(call, RESOLVED, setup);
      addResolvers(pkg, file, compilers, resolvers, setup);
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
