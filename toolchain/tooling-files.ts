// The JavaScript with which a package is built and tested, as against the code that it is made of.
import { basename, dirname } from 'node:path';
import { isJavaScriptPath } from '../disk/paths';
import type { ConfigFile } from './config/config-file';
import { Value } from './config/value';
import { needsCompiler } from './flow-syntax';
import type { Package } from './package';

const CONFIG_NAME =
  /^(\.\w+rc|.*\.conf(ig)?(\.\w+)*|(gulp|grunt)file(\.\w+)?|webpack\..*|rollup\..*)\.[cm]?js$/i;
const MAX_STEPS = 3;
/** A longer file is a bundle that a script makes or removes, and is no more to be edited than read. */
const MAX_LENGTH = 200_000;

const known = new WeakMap<Package, string[]>();

function find(pkg: Package): string[] {
  const { tree } = pkg;
  const namedIn = (file: ConfigFile): string[] =>
    Value.allIn(file, 'Literal').flatMap(({ text }) =>
      text && /^(\.|<rootDir>)|\.[cm]?js$/.test(text)
        ? (pkg.fileNamed(text, dirname(file.path)) ?? pkg.fileNamed(text) ?? [])
        : [],
    );
  const isEntry = (path: string): boolean =>
    [pkg.manifest.get('main'), pkg.manifest.get('module')].some(
      ({ text }) => text && pkg.fileNamed(text) === path,
    );
  let frontier = [
    ...pkg.files.filter(
      (path) =>
        (CONFIG_NAME.test(basename(path)) &&
          !/(^|[\\/])(__)?fixtures/.test(path.slice(pkg.directory.length))) ||
        basename(dirname(path)) === '.storybook',
    ),
    ...pkg
      .commands()
      .flatMap(({ words }) =>
        words.flatMap(
          ({ text }) => (/[./]/.test(text) && pkg.fileNamed(text.replace(/^--[\w-]+=/, ''))) || [],
        ),
      ),
    ...namedIn(pkg.manifest.file).filter((path) => !isEntry(path)),
  ];
  const found = new Set<string>();
  for (let step = 0; step < MAX_STEPS; step++) {
    const added = [...new Set(frontier)].filter(
      (path) =>
        !found.has(path) &&
        isJavaScriptPath(path) &&
        !/[\\/](node_modules|src)[\\/]/.test(path.slice(pkg.directory.length)) &&
        (tree.textOf(path) ?? '').length <= MAX_LENGTH,
    );
    for (const path of added) found.add(path);
    frontier = added
      .filter((path) => !needsCompiler(tree.textOf(path) ?? '', path))
      .flatMap((path) => namedIn(tree.config(path)));
  }
  return [...found];
}

/** Its configs, the files that its scripts run, and what those name. With `mention`, only those whose text has it. */
export function toolingFilesOf(pkg: Package, mention = /(?:)/): ConfigFile[] {
  const paths = known.get(pkg) ?? find(pkg);
  known.set(pkg, paths);
  return paths.map((path) => pkg.tree.config(path)).filter(({ text }) => mention.test(text));
}
