// A library that shipped its Flow types ships TypeScript's declarations instead.
import { basename, dirname, join, posix, resolve } from 'node:path';
import { displayPath, isWithin, nearestWith, stemOf } from '../../disk/paths';
import type { ConfigFile } from '../config/config-file';
import { Value } from '../config/value';
import type { Package } from '../package';
import type { Command } from '../script';
import type { At, Setup } from '../setup';
import { defineTool } from '../tool';
import { toolingFilesOf } from '../tooling-files';
import { relativeTo } from '../tsconfig/module-paths';
import { printTsconfig, type Tsconfig } from '../tsconfig/print';
import { removeCallsOfEmptied } from './flow';

const CONFIG = 'tsconfig.types.json';
const NOT_SHIPPED = [
  '**/__tests__',
  '**/__mocks__',
  '**/__fixtures__',
  '**/test',
  '**/*.test.*',
  '**/*.spec.*',
  '**/*.stories.*',
];

/** A command that put Flow's types among the built files. Folders are relative to the package. */
interface Shipment {
  command: Command;
  from: string;
  to: string;
  /** The build is a bundle, so declarations cannot lie each beside its module. */
  isBundled?: boolean;
}

const folderOf = (glob: string): string =>
  posix.normalize(glob.replace(/\/?[^/]*[*{].*$/, '') || '.').replace(/\/$/, '');

/** Whether a command runs a script of the project's own that translates or copies Flow's types, and compiles nothing. */
function runsTranslator(pkg: Package, command: Command): boolean {
  const bins = pkg.tree.project.workspaces
    .around(pkg.directory)
    ?.packages.flatMap(({ directory, manifest: { bin } }) =>
      Object.entries(typeof bin === 'object' && bin ? bin : {}).flatMap(([name, path]) =>
        command.argumentsOf(name) ? resolve(directory, String(path)) : [],
      ),
    );
  const scripts = [
    ...(bins ?? []),
    ...(command.argumentsOf('node')?.slice(0, 1) ?? []).flatMap(({ text }) => pkg.fileNamed(text) ?? []),
  ];
  return scripts.some(
    (path) =>
      /flow-api-translator/.test(pkg.tree.textOf(path) ?? '') && /\.d\.ts/.test(pkg.tree.textOf(path) ?? ''),
  );
}

function shipmentOf(pkg: Package, command: Command): Shipment | undefined {
  const texts = command.words.map(({ text }) => text);
  const valued = command.valuesOf('-i', '--ignore', '--out-dir', '--rename', '-u').map(({ end }) => end);
  const operands = (...programs: string[]): string[] =>
    (command.argumentsOf(...programs) ?? []).flatMap(({ text, end }) =>
      text.startsWith('-') || valued.includes(end) ? [] : text,
    );
  const flag = (...names: string[]): string | undefined => command.valuesOf(...names)[0]?.text;
  const shipment = (from: string | undefined, to: string | undefined): Shipment | undefined =>
    from && to ? { command, from: folderOf(from), to: folderOf(to) } : undefined;

  if (command.argumentsOf('flow-copy-source'))
    return shipment(operands('flow-copy-source')[0], operands('flow-copy-source').at(-1));
  if (command.argumentsOf('gen-flow-files'))
    return shipment(operands('gen-flow-files')[0], flag('--out-dir'));
  if (operands('flow')[0] === 'gen-flow-files') return shipment(operands('flow')[1], flag('--out-dir'));
  if (runsTranslator(pkg, command))
    return shipment(
      flag('-i', '--input', '--inputDir', '--src'),
      flag('-o', '--output', '--outputDir', '--out-dir'),
    );
  if (!texts.some((text) => /\.flow\b/.test(text))) return undefined;
  const target = /([\w./-]+)\.[cm]?js\.flow$/.exec(texts.at(-1) ?? '')?.[1];
  const source = /from '(?:\.\.\/)+([\w-]+)/.exec(texts.join(' '))?.[1] ?? 'src';
  if (target)
    return { command, from: source, to: posix.join(posix.dirname(target), 'types'), isBundled: true };
  const copied = operands('cp', 'cpy', 'cpx', 'copyfiles', 'ncp');
  return shipment(copied[0], copied.at(-1));
}

function writeConfig(pkg: Package, from: string, setup: Setup, isEarly = false): void {
  const home = nearestWith('tsconfig.json', pkg.directory) ?? dirname(setup.tsconfig);
  const base = home === dirname(setup.tsconfig) ? setup.tsconfig : join(home, 'tsconfig.json');
  const isGlobal = (path: string): boolean =>
    /\.d\.ts$/.test(path) && (basename(path) === 'flowshift-env.d.ts' || setup.tree.project.isLibdef(path));
  const globals = setup.tree
    .filesBelow(dirname(base))
    .filter((path) => isGlobal(path) && !isWithin(join(pkg.directory, from), path));
  // Siblings are read as they are built, and not from their sources, which would be emitted too.
  const paths = Value.of(setup.tree.config(base)).get('compilerOptions', 'paths').entries;
  const isOwn = ({ value }: (typeof paths)[number]): boolean =>
    value.texts.every(
      (target) =>
        isWithin(join(pkg.directory, from), resolve(dirname(base), target)) ||
        target.includes('node_modules') ||
        !setup.packages.some(
          (other) =>
            other !== pkg && other.parent && isWithin(other.directory, resolve(dirname(base), target)),
        ),
    );
  const kept = paths
    .filter(isOwn)
    .map(({ key, value }) => [
      key,
      value.texts.map((target) => relativeTo(pkg.directory, resolve(dirname(base), target))),
    ]);
  const config = {
    extends: relativeTo(pkg.directory, base),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: from,
      ...(kept.length < paths.length && { paths: Object.fromEntries(kept) as Record<string, string[]> }),
    },
    // With `files`, it is no error that nothing is converted yet.
    ...(isEarly && { files: [] }),
    include: [
      `${from}/**/*.ts`,
      `${from}/**/*.tsx`,
      ...globals.map((path) => displayPath(path, pkg.directory)),
    ],
    exclude: NOT_SHIPPED.map((glob) => `${from}/${glob}`),
  };
  setup.write(join(pkg.directory, CONFIG), printTsconfig(config as unknown as Tsconfig));
}

const buildInto = (folder: string): string => `tsc -p ${CONFIG} --outDir ${folder}`;

const buildsOf = (pkg: Package): Command[] =>
  pkg.commands('tsc').filter((command) => command.valuesOf('-p').some(({ text }) => text === CONFIG));

/** `tsc` does not copy the declarations that are written by hand. */
function commandFor(pkg: Package, { from, to }: Shipment, setup: Setup): string {
  const build = buildInto(to);
  if (!pkg.files.some((path) => path.endsWith('.d.ts') && isWithin(join(pkg.directory, from), path)))
    return build;
  setup.need(pkg, 'copyfiles', '^2.4.1');
  return `${build} && copyfiles --up ${from.split('/').length} "${from}/**/*.d.ts" ${to}`;
}

function pointAtDeclarations(pkg: Package, shipments: readonly Shipment[]): void {
  const { manifest } = pkg;
  const main = posix.normalize(manifest.get('main').text ?? 'index.js');
  const shipment =
    shipments.find(({ to, isBundled }) => !isBundled && main.startsWith(`${to}/`)) ?? shipments[0];
  if (!shipment) return;
  const names = [stemOf(posix.relative(shipment.to, main)), 'index', 'main'];
  const entry = names.find((name) =>
    ['.ts', '.tsx', '.d.ts'].some((ending) =>
      pkg.tree.isFile(join(pkg.directory, shipment.from, name + ending)),
    ),
  );
  const types = `./${shipment.to}/${entry}.d.ts`;
  if (entry && !manifest.get('types').exists && !manifest.get('typings').exists)
    manifest.set('types', types, (_, index, keys) => keys[index - 1] === 'main');
  const conditions = [manifest.get('exports', '.'), manifest.get('exports')].find(
    (each) => each.isObject && !each.entries.some(({ key }) => key.startsWith('.')),
  );
  if (entry && shipment.isBundled && conditions && !conditions.get('types').exists)
    conditions.set('types', types, () => true);
  for (const item of manifest.get('files').items)
    if (item.text?.endsWith('*.js.flow')) item.replace(item.text.replace(/js\.flow$/, 'd.ts'));
}

/** Where a script runs flow-copy-source. */
function copyingIn(file: ConfigFile): At | undefined {
  const lines = file.text.split('\n');
  const index = lines.findIndex((line) => /^(?!\s*(\/\/|\*)).*\bflow-copy-source\b/.test(line));
  return index < 0 ? undefined : { file, position: { line: index + 1, column: 1 } };
}

export default defineTool({
  name: 'Declarations',
  isUsedIn: () => true,
  settings: (pkg) =>
    pkg.commands().some((command) => runsTranslator(pkg, command)) ? { publishedWithoutVariance: true } : {},

  // A translator passes over TypeScript. It runs second, so that what it shipped before still has the last word.
  useTsconfig(pkg, setup) {
    const shipments = pkg
      .commands()
      .flatMap((command) => (runsTranslator(pkg, command) && shipmentOf(pkg, command)) || [])
      .filter(({ from }) => setup.sourcesIn({ directory: join(pkg.directory, from) }).length > 0);
    if (!shipments[0] || buildsOf(pkg).length > 0 || pkg.tree.isFile(join(pkg.directory, CONFIG))) return;
    for (const { command, to } of shipments) command.precede(buildInto(to));
    writeConfig(pkg, shipments[0].from, setup, true);
  },

  retireFlow(pkg, setup) {
    const all = pkg.commands().flatMap((command) => shipmentOf(pkg, command) ?? []);
    // `src/a` to `lib/a` is part of `src` to `lib`.
    const isPart = (each: Shipment, index: number): boolean =>
      all.some(
        (other, at) =>
          at !== index &&
          other.command.script === each.command.script &&
          isWithin(other.to, each.to) &&
          isWithin(other.from, each.from) &&
          (other.to !== each.to || at < index),
      );
    const declared = [pkg.manifest.get('types'), pkg.manifest.get('typings')].flatMap(
      ({ text }) => text ?? [],
    );
    const isHandWritten = declared.some((path) => pkg.files.includes(resolve(pkg.directory, path)));
    const shipments = isHandWritten
      ? []
      : all.filter(
          (each, index) =>
            !isPart(each, index) && setup.sourcesIn({ directory: join(pkg.directory, each.from) }).length > 0,
        );
    for (const command of buildsOf(pkg))
      if (all.some((each) => each.command.script === command.script)) command.remove();
    for (const shipment of all) {
      if (shipments.includes(shipment)) shipment.command.become(commandFor(pkg, shipment, setup));
      else shipment.command.remove();
    }
    for (const command of pkg.commands('tsgen', 'flowgen')) command.remove();
    removeCallsOfEmptied(pkg);
    if (shipments[0]) writeConfig(pkg, shipments[0].from, setup);
    pointAtDeclarations(pkg, shipments);
    for (const file of all.length > 0 ? [] : toolingFilesOf(pkg, /\.flow\b|flow-copy-source/)) {
      const mention =
        Value.allIn(file, 'Literal').find(({ text }) => text?.endsWith('.flow')) ?? copyingIn(file);
      const change =
        "If it ships Flow's types, build TypeScript's in their place, with `tsc --noEmit false --declaration --emitDeclarationOnly --outDir <folder>`.";
      if (mention && !/eslint|prettier/.test(basename(file.path)))
        setup.report('flow-left-in-config', mention, { what: 'This handling of .flow files', change });
    }
  },
});
