import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The last few are what projects have named in Flow's `module.file_ext`. */
const JAVASCRIPT = /\.(jsx?|[cm]js|es[67]?|jsm)(\.flow)?$/;
const TYPESCRIPT = /(\.d)?\.(tsx?|[cm]ts)$/;

/** JavaScript, which may be Flow, or a `.js.flow` file. */
export const isJavaScriptPath = (path: string): boolean => JAVASCRIPT.test(path);
export const isTypeScriptPath = (path: string): boolean => TYPESCRIPT.test(path);

/** `a.ios.js.flow` and `a.ios.d.ts` both give `a.ios`. */
export function stemOf(path: string): string {
  return path.replace(isJavaScriptPath(path) ? JAVASCRIPT : TYPESCRIPT, '');
}

export interface Family {
  javaScript: string[];
  typeScript: string[];
  /** Flow's, then TypeScript's. */
  declarations: [string, string];
}

/** The names that one module can have before and after conversion. `a.mjs` and `a.js` are two modules. */
export function familyOf(path: string): Family {
  const stem = stemOf(path);
  const flavour = /\.([cm])[jt]s(\.flow)?$/.exec(path)?.[1] ?? '';
  const named = (extension: string): string[] =>
    flavour ? [`${stem}.${flavour}${extension}`] : [`${stem}.${extension}`, `${stem}.${extension}x`];
  const unusual = /\.(es[67]?|jsm)$/.test(path) ? [path] : [];
  return {
    javaScript: [...named('js'), ...unusual],
    typeScript: named('ts'),
    declarations: [`${stem}.${flavour}js.flow`, `${stem}.d.${flavour}ts`],
  };
}

export const withForwardSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** A path as reports give it: relative to the working directory, with forward slashes. */
export function displayPath(path: string, cwd: string): string {
  return withForwardSlashes(relative(cwd, path)) || '.';
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export const isInNodeModules = (path: string): boolean => /(^|[\\/])node_modules([\\/]|$)/.test(path);

/** `directory` and the folders above it, nearest first. */
export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** The nearest folder, from `directory` upwards, that has an entry called `name`. */
export function nearestWith(name: string, directory: string): string | undefined {
  return ancestorsOf(directory).find((each) => existsSync(join(each, name)));
}

export function commonDirectory([first = sep, ...others]: readonly string[]): string {
  return ancestorsOf(first).find((each) => others.every((other) => isWithin(each, other))) ?? first;
}
