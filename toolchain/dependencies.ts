// Adds and removes packages in package.json.
import { basename } from 'node:path';
import type { Setup } from './setup';

/** Configs name these as folders to pass over. */
const ALSO_A_FOLDER = ['flow-typed'];

export function addDependencies(setup: Setup): void {
  setup.tool = 'packages';
  for (const { pkg, name, range } of setup.needs.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const { manifest } = pkg;
    if (!setup.tree.isFile(manifest.file.path)) continue;
    if (pkg.dependency(name)) pkg.dependency(name)?.replace(range);
    else if (manifest.get('devDependencies').isObject)
      manifest.get('devDependencies').set(name, range, (other) => other.localeCompare(name, 'en') > 0);
    else manifest.set('devDependencies', { [name]: range });
    setup.save();
  }
}

/** As a config or a source may name or run it: `@babel/flow` is `@babel/preset-flow`. */
function mentionOf(name: string): RegExp {
  const short = name.replace(/^@babel\/(preset|plugin)-/, '@babel/').replace(/^babel-plugin-/, '');
  return new RegExp(`["'\`](${[...new Set([name, short])].join('|')})["'\`/]|\\b(npx|yarn) ${name} `);
}

/** Removes the development dependencies that only Flow needed, unless a file still names one. Gives their names. */
export function removeDependencies(setup: Setup): string[] {
  setup.tool = 'packages';
  const declared = [...setup.obsolete].filter((name) =>
    setup.packages.some(({ manifest }) => manifest.get('devDependencies', name).exists),
  );
  const unused = new Map(declared.map((name) => [name, mentionOf(name)]));
  const files =
    unused.size > 0
      ? setup.packages.flatMap((pkg) =>
          pkg.parent && setup.packages.includes(pkg.parent) ? [] : setup.tree.filesBelow(pkg.directory),
        )
      : [];
  for (const path of files.filter(
    (each) =>
      /(\.[cm]?[jt]sx?|rc|rc\.json|config\.json)$/.test(basename(each)) && !each.includes('flow-typed'),
  )) {
    const text = setup.textOf(path) ?? '';
    for (const [name, mention] of unused)
      if (mention.test(text) && !ALSO_A_FOLDER.includes(name)) unused.delete(name);
  }
  for (const pkg of setup.packages) {
    const rest = [pkg.manifest.get('babel'), pkg.manifest.get('jest')]
      .map(({ data }) => JSON.stringify(data ?? ''))
      .join();
    const words = pkg.commands().flatMap((command) => command.words.map(({ text }) => text.split('/')[0]));
    for (const [name, mention] of unused) if (mention.test(rest) || words.includes(name)) unused.delete(name);
  }
  for (const { manifest } of setup.packages)
    for (const name of unused.keys()) manifest.get('devDependencies', name).remove();
  setup.save();
  return [...unused.keys()];
}
