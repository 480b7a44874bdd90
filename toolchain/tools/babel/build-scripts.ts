// A build of the project's own making, which picks files by a glob, hands each to Babel and writes the result.
import { dirname } from 'node:path';
import type { Node } from '../../../core/ast';
import { is, nameOf, walk } from '../../../core/nodes';
import type { ConfigFile } from '../../config/config-file';
import { evaluate, moduleOf, dottedNameOf } from '../../config/evaluate';
import { Value } from '../../config/value';
import type { Package } from '../../package';
import type { Setup } from '../../setup';
import { toolingFilesOf } from '../../tooling-files';

type Call = Node<'CallExpression'>;

const COMPILES = /(^|\.)transformFile(Sync|Async)$/;
const WRITES = /(^|\.)(write|output)File(Sync)?$/;
/** These all know braces and `!(...)`. */
const GLOB_LIBRARY = /^(micromatch|minimatch|picomatch|glob|fast-glob|globby|tinyglobby)$/;
const ALL_JAVASCRIPT = /(?<=^|\/)\*\.js$/;
/** Declarations have nothing to compile. */
const ALL_SOURCES = '!(*.d).{js,ts,tsx}';
const AS_JAVASCRIPT = String.raw`.replace(/\.tsx?$/, `;
const MAX_STEPS = 4;

/** Whether an expression holds what Babel made of a file, itself or through the variables in it. */
function holdsCompiled(file: ConfigFile, expression: Node, steps = 0): boolean {
  let holds = false;
  walk(expression, (node) => {
    const declaration = is(node, 'Identifier') ? file.source?.scopes.bindingOf(node)?.declaration : undefined;
    if (is(node, 'CallExpression') && COMPILES.test(dottedNameOf(node.callee)))
      holds ||= moduleOf({ file, node: node.callee }) === '@babel/core';
    else if (is(declaration, 'VariableDeclarator') && declaration.init && steps < MAX_STEPS)
      holds ||= holdsCompiled(file, declaration.init, steps + 1);
    return !holds;
  });
  return holds;
}

/** The literals in which the globs that a call takes end, as in `path.resolve(folder, '*.js')`. */
function globsOf(file: ConfigFile, call: Call): Value[] {
  const endsOf = (node: Node): Node[] =>
    evaluate({ file, node }).flatMap((form) => {
      const isJoined =
        is(form.node, 'CallExpression') && /\b(join|resolve)$/.test(dottedNameOf(form.node.callee));
      const last = isJoined ? (form.node as Call).arguments.at(-1) : undefined;
      return form.file !== file ? [] : last ? endsOf(last) : [form.node];
    });
  return call.arguments
    .flatMap(endsOf)
    .filter((node) => is(node, 'Literal') && ALL_JAVASCRIPT.test(nameOf(node) ?? ''))
    .map((node) => new Value([{ file, node }], file));
}

function configureScript(pkg: Package, file: ConfigFile, setup: Setup): void {
  const calls = file.source?.nodes('CallExpression') ?? [];
  const destinations = calls.flatMap(({ callee, arguments: [destination, content] }) =>
    destination && content && WRITES.test(dottedNameOf(callee)) && holdsCompiled(file, content)
      ? destination
      : [],
  );
  const globs = calls
    .filter(({ callee }) => GLOB_LIBRARY.test(moduleOf({ file, node: callee }) ?? ''))
    .flatMap((call) => globsOf(file, call))
    .filter(({ text = '' }) =>
      [pkg.directory, dirname(file.path)].some((base) => setup.patterns.matchesOf(text, base).length > 0),
    );
  // Of two globs, one may serve something else. The conversion reports those that are left.
  const [glob] = globs;
  if (!glob || destinations.length === 0 || globs.some(({ sites }) => sites[0]?.node !== glob.sites[0]?.node))
    return;
  glob.replace((glob.text ?? '').replace(ALL_JAVASCRIPT, () => ALL_SOURCES));
  const { quote } = file.layout;
  for (const node of destinations) {
    const [start, end] = node.range;
    const isTight = is(node, 'Identifier', 'MemberExpression', 'CallExpression');
    if (!isTight) file.edit({ start, end: start, text: '(' });
    file.edit({ start: end, end, text: `${isTight ? '' : ')'}${AS_JAVASCRIPT}${quote}.js${quote})` });
  }
}

export function configureBuildScripts(pkg: Package, setup: Setup): void {
  for (const file of toolingFilesOf(pkg, /\btransformFile/)) configureScript(pkg, file, setup);
}
