// What the project's configuration files say about how to convert. None of them is executed.
import type { TsConfigResult } from 'get-tsconfig';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings';
import { minorOf } from './flow-version';
import type { FlowConfig } from './flowconfig';
import { readIfPossible } from '../disk/read';

export interface PackageJson {
  type?: string;
  babel?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The configuration that applies to one folder. Lists go from the nearest file to the farthest. */
export interface Configuration {
  flowConfig?: FlowConfig;
  tsconfig?: TsConfigResult;
  packages: readonly PackageJson[];
}

/** Flow 0.202 made objects exact by default. */
const FIRST_EXACT_VERSION = 202;

export function readPackageJson(path: string): PackageJson {
  try {
    return (JSON.parse(readIfPossible(path)?.text ?? '{}') as PackageJson | null) ?? {};
  } catch {
    // Templates and fixtures have broken ones, and the package manager reports the others.
    return {};
  }
}

function isExactByDefault({ flowConfig, packages }: Configuration): boolean {
  const option = flowConfig?.options.get('exact_by_default')?.at(-1);
  if (option !== undefined) return option === 'true';
  const minor = minorOf(
    flowConfig?.version ??
      packages
        .map((each) => each.devDependencies?.['flow-bin'] ?? each.dependencies?.['flow-bin'])
        .map((range) => /\b0\.\d+/.exec(range ?? '')?.[0])
        .find(Boolean),
  );
  return minor === undefined ? DEFAULT_SETTINGS.exactByDefault : minor >= FIRST_EXACT_VERSION;
}

export function settingsOf(configuration: Configuration): Settings {
  const { tsconfig, packages } = configuration;
  const compiler = tsconfig?.config.compilerOptions ?? {};
  const compilerRejectsCommonJs = /^es/i.test(compiler.module ?? '') || compiler.erasableSyntaxOnly === true;
  return {
    ...DEFAULT_SETTINGS,
    exactByDefault: isExactByDefault(configuration),
    exactOptionalPropertyTypes: compiler.exactOptionalPropertyTypes === true,
    commonJsSyntax: !compilerRejectsCommonJs,
    keepSpecifierExtensions: packages[0]?.type === 'module',
  };
}
