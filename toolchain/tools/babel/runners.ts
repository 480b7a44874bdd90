// The programs that hand files to Babel by their extension: its command line, babel-node and @babel/register.
import { join } from 'node:path';
import { is, requiredLiteral } from '../../../core/nodes';
import { print } from '../../config/print';
import { Value } from '../../config/value';
import type { Package } from '../../package';
import { extendExtensions, extendFlag, withTypeScript } from '../../patterns';
import type { Setup } from '../../setup';
import { toolingFilesOf } from '../../tooling-files';
import { withTwins } from './patterns';

export const BABEL_EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs'];
const REGISTER = '@babel/register';
const EXTENSIONS = { extensions: withTypeScript(BABEL_EXTENSIONS) };

/** @babel/register takes options only from code, so what names it on a command line gets a file to name. */
export function registerFileOf(pkg: Package, setup: Setup): string {
  const name = pkg.manifest.get('type').text === 'module' ? 'babel-register.cjs' : 'babel-register.js';
  const list = EXTENSIONS.extensions.map((each) => `'${each}'`).join(', ');
  const path = join(pkg.directory, name);
  if (!pkg.tree.isFile(path)) setup.write(path, `require('${REGISTER}')({\n  extensions: [${list}],\n});\n`);
  // A command line finds a package that is only hoisted, but linters object to a file that requires one.
  const hoisted = pkg.versionOf(REGISTER);
  if (hoisted) setup.need(pkg, REGISTER, `^${String(hoisted)}`);
  return `./${name}`;
}

/** For the `require` option of a test runner. */
export function replaceRegister(pkg: Package, modules: Value, setup: Setup): void {
  for (const item of modules.items) if (item.text === REGISTER) item.replace(registerFileOf(pkg, setup));
}

function configureCommands(pkg: Package, setup: Setup): void {
  for (const command of pkg.commands('babel')) {
    const words = command.argumentsOf('babel') ?? [];
    extendFlag(command, ['--extensions', '-x'], BABEL_EXTENSIONS);
    const lists = command.valuesOf('--ignore', '--only');
    // Declarations have nothing to compile, and would each give an empty `.d.js`.
    const ignored = command.valuesOf('--ignore').at(-1);
    for (const word of lists) {
      const globs = withTwins(word.text.split(','), pkg.directory, setup);
      const text = [...new Set([...globs, ...(word.start === ignored?.start ? ['**/*.d.ts'] : [])])].join(
        ',',
      );
      if (text !== word.text) command.replace(word, text, { quote: true });
    }
    if (!ignored) command.append('--ignore "**/*.d.ts"');
    setup.patterns.widenWords(
      command,
      words.filter(({ end }) => !lists.some((list) => list.end === end)),
      pkg.directory,
    );
  }
  for (const command of pkg.commands()) {
    for (const word of command.valuesOf('--require', '-r'))
      if (word.text === REGISTER) command.replace(word, registerFileOf(pkg, setup));
    // Its flags must come before the script, whose own they would be otherwise.
    const node = command.words.find(({ text }) => /(^|\/)babel-node$/.test(text));
    if (node && !command.has('--extensions', '-x'))
      command.insertAfter(node, `--extensions ${EXTENSIONS.extensions.join(',')}`);
    else if (node) extendFlag(command, ['--extensions', '-x']);
  }
}

function configureCalls(pkg: Package, setup: Setup): void {
  const mentioning = pkg.files.filter(
    (path) => /\.[cm]?js$/.test(path) && pkg.uses(REGISTER) && pkg.tree.textOf(path)?.includes(REGISTER),
  );
  for (const file of new Set([
    ...toolingFilesOf(pkg, /@babel\/register/),
    ...mentioning.map((path) => pkg.tree.config(path)),
  ])) {
    const options = print(EXTENSIONS, file.layout);
    for (const { source, specifiers } of file.source?.nodes('ImportDeclaration') ?? []) {
      if (source.value === REGISTER && specifiers.length === 0)
        setup.byHand(
          { file, position: file.positionOf(source) },
          `Replace it with require('${REGISTER}')(${options}), before the first import of a source.`,
          'an import takes no options',
        );
    }
    for (const call of Value.allIn(file, 'CallExpression')) {
      const node = call.forms[0]?.node;
      if (!is(node, 'CallExpression')) continue;
      if (requiredLiteral(node)) {
        if (requiredLiteral(node)?.value === REGISTER && is(node.parent, 'ExpressionStatement'))
          file.edit({ start: node.range[1], end: node.range[1], text: `(${options})` });
      } else if (call.module === REGISTER) {
        extendCallOptions(call, EXTENSIONS.extensions, setup);
      }
    }
  }
}

/** Gives the options of a call such as `babel({ ... })` these `extensions`, or adds TypeScript's to those it has. */
export function extendCallOptions(call: Value, extensions: readonly string[], setup: Setup): void {
  const options = call.argument(0);
  if (!options.exists) call.add({ extensions });
  else if (!options.get('extensions').exists) setup.merge(options, { extensions });
  else if (!extendExtensions(options.get('extensions')))
    setup.byHand(options.get('extensions'), "Add '.ts' and '.tsx' to these extensions.");
}

export function configureRunners(pkg: Package, setup: Setup): void {
  configureCommands(pkg, setup);
  configureCalls(pkg, setup);
}
