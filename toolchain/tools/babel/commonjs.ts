// CommonJS sources under a config that leaves modules alone. Where a file imported or exported types, Babel would
// leave `export {}`, which Node and Jest cannot load and which makes it an ES module to a bundler.
import type { Package } from '../../package';
import type { Setup } from '../../setup';
import { FRAMEWORK, named, type Item } from './options';

const ES_MODULE = /^\s*(import\s+(?!type(of)?\s)[\w{*'"]|export\s+(?!type\s|opaque\s|interface\s))/m;
const DECIDES_ON_MODULES = /^(env|modules-commonjs|fbjs)$/;
/** They refuse a config that compiles modules, and have no option to take one. */
const STRICT_BUNDLERS = ['rollup-plugin-babel', 'vite-plugin-babel'];

export function hasOnlyCommonJs(pkg: Package, setup: Setup): boolean {
  const texts = setup.sourcesIn(pkg).map((path) => pkg.tree.textOf(path) ?? '');
  return (
    texts.some((text) => /\brequire\(|\bexport\s*=|\bmodule\.exports\b/.test(text)) &&
    !texts.some((text) => ES_MODULE.test(text))
  );
}

/** In a package of CommonJS files alone, the transform changes nothing but `import =`, `export =` and `export {}`. */
export const wantsCommonJsTransform = (pkg: Package, items: readonly Item[], setup: Setup): boolean =>
  [DECIDES_ON_MODULES, FRAMEWORK].every((name) => named(items, name).length === 0) &&
  !pkg.uses(...STRICT_BUNDLERS) &&
  hasOnlyCommonJs(pkg, setup);
