import type { Source } from './source';

/** What a conversion needs to know of the project's configuration. */
export interface Settings {
  /** Whether Flow reads `{}` as an exact object. */
  exactByDefault: boolean;
  /** The names that Flow's `suppress_type` makes aliases of `any`. */
  suppressTypes?: readonly string[];
  /** Whether Flow used the file's types but reported no error in it, as `[declarations]` asks. */
  isUnchecked?: boolean;
  /** The tsconfig option of the same name. */
  exactOptionalPropertyTypes: boolean;
  /** Whether the project's compiler takes `import x = require()` and `export =`. */
  commonJsSyntax: boolean;
  /** Whether the old build set a class field without a value to `undefined`, as the standard does. */
  initializesBareFields: boolean;
  /** Whether the project's compiler takes `declare` on a class field. */
  declareFields?: boolean;
  /** Whether a compiler that takes no `declare` emits nothing for a field without a value. Unset: it may set it. */
  dropsBareFields?: boolean;
  /** Whether the project's compiler, formatter and linter all read `import { type A }`. */
  inlineTypeImports?: boolean;
  /** Whether the project's compiler takes a `declare class` beside a function of its name. */
  mergesClassWithFunction?: boolean;
  /** The newest version of TypeScript whose syntax they all read, from 3.8 up. */
  typeScriptSyntax?: number;
  /** The file becomes `.tsx` even without JSX, to share the extension of a sibling. */
  alwaysTsx?: boolean;
  /** Whether `module.exports = {...}` may get a `const`, without which TypeScript 5 and 6 take no types beside it. */
  namesExportedValue?: boolean;
  /** Whether the package published declarations that were translated from Flow, and had no `in` or `out`. */
  publishedWithoutVariance?: boolean;
  /** Whether the project's compiler keeps a value import that is unused, or used only as a type. Unset: not known. */
  keepsUnusedImports?: boolean;
  /** The names that JSX compiles to, such as `React` or `h`. Empty for the automatic runtime. */
  jsxPragmas?: readonly string[];
  /** Whether relative specifiers need their `.js`, as in Node's own ES modules. */
  keepSpecifierExtensions: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  exactByDefault: false,
  exactOptionalPropertyTypes: false,
  commonJsSyntax: true,
  initializesBareFields: false,
  declareFields: true,
  inlineTypeImports: true,
  typeScriptSyntax: Infinity,
  jsxPragmas: ['React'],
  keepSpecifierExtensions: false,
};

/** The version of TypeScript that brought each piece of syntax which the output may hold. */
export const SYNTAX_VERSIONS = {
  'tuple labels': 4.0,
  'types on catch variables': 4.0,
  'template literal types': 4.1,
  '`as` in mapped types': 4.1,
  '`in` and `out`': 4.7,
  'type arguments after `typeof`': 4.7,
  'bounds on `infer`': 4.7,
  '`satisfies`': 4.9,
  '`const` type parameters': 5.0,
} as const;

export type Syntax = keyof typeof SYNTAX_VERSIONS;

export const readsSyntaxOf = ({ typeScriptSyntax = Infinity }: Settings, syntax: Syntax): boolean =>
  typeScriptSyntax >= SYNTAX_VERSIONS[syntax];

/** The rest of the project. Answers must not depend on whether a module is still Flow or already TypeScript. */
export interface Modules {
  /** The path of the project's own JavaScript or TypeScript module that `specifier` names. */
  resolve(specifier: string, fromPath: string): string | undefined;
  /** That module, parsed; undefined if it cannot be read. */
  load(path: string): Source | undefined;
  /** Whether a module is Flow or TypeScript, and not plain JavaScript. */
  isTyped(path: string): boolean;
  /** The project's own library definition that declares a global name. */
  libdefOf(name: string): Source | undefined;
  /** The project's own library definition that holds `declare module` for a specifier. */
  libdefOfModule?(specifier: string): Source | undefined;
  /** Whether a package that is installed has types for TypeScript, of its own or from `@types`. */
  hasInstalledTypes?(specifier: string): boolean;
  /** The package for which a module is Flow's stub, if TypeScript has types of its own for that package. */
  packageStubbedBy?(path: string): string | undefined;
}
