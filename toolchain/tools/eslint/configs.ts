// Reads ESLint's configs, in both formats, and the shared configs that they extend.
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import type { Data } from '../../config/print';
import { Value } from '../../config/value';
import type { Package } from '../../package';

export const ESLINT_CONFIG = /^(\.eslintrc(\.(c?js|json|ya?ml))?|eslint\.config\.[cm]?[jt]s)$/;
const MAX_DEPTH = 6;

export const isFlat = ({ file }: Value): boolean => basename(file.path).startsWith('eslint.config');

export function configsOf(pkg: Package): Value[] {
  const files = pkg
    .allConfigFiles(ESLINT_CONFIG, 'eslint')
    .filter(({ path }) => !/[\\/](__)?fixtures/.test(path.slice(pkg.directory.length)));
  return pkg.configs(files, 'eslintConfig');
}

/** The configs that scripts give ESLint with `--config`. */
export const namedConfigsOf = (pkg: Package): string[] =>
  pkg
    .commands('eslint')
    .flatMap((command) => command.valuesOf('--config', '-c'))
    .flatMap(({ text }) => pkg.fileNamed(text) ?? []);

/** The folder that a config applies to, and from which its globs start. */
export const baseOf = (pkg: Package, { file }: Value): string =>
  namedConfigsOf(pkg).includes(file.path) ? pkg.directory : dirname(file.path);

/** The list, or the call such as `defineConfig(a, b)`, that holds the parts of a flat config. */
export function partsOf(config: Value): Value[] {
  if (config.isList) return config.items;
  const parts: Value[] = [];
  while (config.argument(parts.length).exists) parts.push(config.argument(parts.length));
  return parts.flatMap(({ items }) => items);
}

/** The parts that apply to some files only. */
export const overridesOf = (config: Value): Value[] =>
  isFlat(config) ? partsOf(config).filter((part) => part.get('files').exists) : config.get('overrides').items;

export const isOn = (setting: Value | undefined): boolean => {
  const level = setting?.members[0]?.data ?? setting?.data;
  return setting !== undefined && level !== 0 && level !== 'off';
};

export const optionsOf = ({ data }: Value): Data[] | undefined =>
  Array.isArray(data) && data.length > 1 ? (data as Data[]).slice(1) : undefined;

export interface Rules {
  /** What each rule is set to, by the config or by what it extends. */
  settings: Map<string, Value>;
  /** The last options that each rule was given: a later level alone keeps them. */
  options: Map<string, Data[]>;
  /** What it extends that could not be read, such as `eslint:recommended` and `plugin:import/errors`. */
  unread: string[];
  plugins: Set<string>;
}

function sharedConfigOf(pkg: Package, name: string, from: string): Value | undefined {
  const request = /^[./]|eslint-config/.test(name)
    ? name
    : name.startsWith('@')
      ? name.replace(
          /^(@[^/]+)(?:\/(.*))?$/,
          (_, scope: string, rest?: string) => `${scope}/eslint-config${rest ? `-${rest}` : ''}`,
        )
      : `eslint-config-${name}`;
  try {
    // This finds the file, and does not load it.
    const config = Value.of(pkg.tree.installedConfig(createRequire(from).resolve(request)));
    return config.isObject ? config : undefined;
  } catch {
    return undefined;
  }
}

export function rulesOf(pkg: Package, config: Value): Rules {
  const rules: Rules = { settings: new Map(), options: new Map(), unread: [], plugins: new Set() };
  const visit = (part: Value, depth: number): void => {
    for (const { text = '', module, file } of part.get('extends').items) {
      const shared =
        depth < MAX_DEPTH && !/^(eslint|plugin):/.test(text)
          ? sharedConfigOf(pkg, text, file.path)
          : undefined;
      if (shared) visit(shared, depth + 1);
      else rules.unread.push(text || (module ?? ''));
    }
    for (const name of [...part.get('plugins').texts, ...part.get('plugins').entries.map(({ key }) => key)])
      rules.plugins.add(name);
    for (const { key, value } of part.get('rules').entries) {
      rules.settings.set(key, value);
      const options = optionsOf(value);
      if (options) rules.options.set(key, options);
    }
    if (!part.isObject) rules.unread.push(part.module ?? '');
  };
  const parts = isFlat(config)
    ? partsOf(config).filter(
        (part) =>
          !part.get('files').exists || part.get('files').texts.some((glob) => /^(\*\*\/)?\*\./.test(glob)),
      )
    : [config];
  for (const part of parts) visit(part, 0);
  for (const name of rules.unread)
    rules.plugins.add(/^(?:plugin:|eslint-plugin-)([^/]+)/.exec(name)?.[1] ?? '');
  return rules;
}
