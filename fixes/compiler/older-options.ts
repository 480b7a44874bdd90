// Says the options of TypeScript 4, 5 and 6 in those of 7, which has other defaults and refuses some.
import { posix } from 'node:path';
import {
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  type CompilerOptions,
  type Diagnostic,
} from 'typescript-native/sync';

/** As a tsconfig file has them. `null` takes back what the file that it extends says. */
type Overrides = Record<string, unknown>;

/** The parser of 7 still reads these, and its declarations leave them out. */
export interface OlderOptions extends CompilerOptions {
  baseUrl?: string;
  pathsBasePath?: string;
  outFile?: string;
  downlevelIteration?: boolean;
  alwaysStrict?: boolean;
  esModuleInterop?: boolean;
  allowSyntheticDefaultImports?: boolean;
}

const FORGOTTEN =
  /'(charset|importsNotUsedAsValues|keyofStringsOnly|noImplicitUseStrict|noStrictGenericChecks|out|preserveValueImports|suppressExcessPropertyErrors|suppressImplicitAnyIndexErrors)'/;

/** Whether the parser of 7 complains only of what older versions had. */
export const isAboutOlderOption = ({ text, sourceLines = [] }: Diagnostic): boolean =>
  FORGOTTEN.test(text) ||
  (text.includes("'--target'") && sourceLines.some((line) => /"es3"/i.test(line.text))) ||
  (text.includes("'--module'") && sourceLines.some((line) => /"none"/i.test(line.text)));

const isBefore2015 = (target: ScriptTarget | undefined): boolean =>
  target !== undefined && target < ScriptTarget.ES2015;

const isGoneModule = (module: ModuleKind | undefined): boolean =>
  module !== undefined && module > ModuleKind.CommonJS && module < ModuleKind.ES2015;

const isGoneResolution = (resolution: ModuleResolutionKind | undefined): boolean =>
  resolution !== undefined && resolution < ModuleResolutionKind.Node16;

/** Node's own kinds, and `preserve`: each implies its resolution. */
const impliesResolution = (module: ModuleKind | undefined): boolean =>
  module !== undefined && module >= ModuleKind.Node16;

const ES5 = (lib: unknown): Overrides => ({
  target: 'es2015',
  ...(lib ? {} : { lib: ['es5', 'dom', 'webworker.importscripts', 'scripthost'] }),
});

/** `node10` looked at neither `exports` nor `imports`. */
const node10 = ({ resolveJsonModule = false }: OlderOptions): Overrides => ({
  moduleResolution: 'bundler',
  resolvePackageJsonExports: false,
  resolvePackageJsonImports: false,
  resolveJsonModule,
});

function pathsFrom(baseUrl: string, paths: OlderOptions['paths'] = {}): Overrides {
  const entries = Object.entries({ ...paths, '*': [...(paths['*'] ?? []), '*'] }).map(
    ([pattern, targets]) => [
      pattern,
      targets.map((target) => (posix.isAbsolute(target) ? target : posix.join(baseUrl, target))),
    ],
  );
  return { baseUrl: null, paths: Object.fromEntries(entries) };
}

/** What stands in for the options that 7 refuses. */
export function replacementsOf(options: OlderOptions): Overrides {
  const alwaysOn = ['alwaysStrict', 'esModuleInterop', 'allowSyntheticDefaultImports'] as const;
  const dropped = [
    ...alwaysOn.filter((name) => options[name] === false),
    ...(['outFile', 'downlevelIteration'] as const).filter((name) => options[name] !== undefined),
  ];
  return {
    ...Object.fromEntries(dropped.map((name) => [name, null])),
    ...(isBefore2015(options.target) && ES5(options.lib)),
    ...(isGoneModule(options.module) && { module: 'commonjs' }),
    ...(isGoneResolution(options.moduleResolution) && node10(options)),
    ...(options.baseUrl !== undefined && pathsFrom(options.baseUrl, options.paths)),
  };
}

/** What TypeScript 5 and earlier assumed where the configuration is silent. 6 has the defaults of 7. */
export function defaultsBefore6(options: OlderOptions): Overrides {
  const { target, module, moduleResolution } = options;
  const isForNode = impliesResolution(module) && module !== ModuleKind.Preserve;
  return {
    strict: options.strict ?? false,
    noUncheckedSideEffectImports: options.noUncheckedSideEffectImports ?? false,
    libReplacement: options.libReplacement ?? true,
    ...(options.types === undefined && { types: ['*'] }),
    ...(target === undefined && !isForNode && ES5(options.lib)),
    ...(module === undefined && {
      module: target === undefined || isBefore2015(target) ? 'commonjs' : 'es2015',
    }),
    ...(moduleResolution === undefined && !impliesResolution(module) && node10(options)),
  };
}
