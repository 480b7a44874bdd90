// Reads Babel's options: which presets and plugins there are, and in which order.
import { basename, dirname } from 'node:path';
import { ancestorsOf, isWithin } from '../../../disk/paths';
import { isRelative } from '../../../project/resolver';
import { Value } from '../../config/value';
import type { Package } from '../../package';

export const BABEL_CONFIG = /^(\.babelrc|(\.babelrc|babel\.config)\.(json|[cm]?js|[cm]?ts))$/;

/** Names are as `shortNameOf` gives them. */
export const STRIPS_FLOW = /^(flow|flow-strip-types|flow-comments)$/;
export const FOR_FLOW =
  /^(flow|flow-strip-types|flow-comments|syntax-flow|flow-enums|syntax-hermes-parser|flow-parser\/babel-plugin)$/;
export const CLASS_FEATURE =
  /^(class-properties|private-methods|private-property-in-object|class-static-block|decorators)$/;
/** These compile TypeScript themselves, with options that cannot be changed. */
export const FRAMEWORK = /^(@react-native|metro-react-native|expo|react-app|next\/babel)$/;

export interface Item {
  kind: 'presets' | 'plugins';
  name: string;
  /** As it is listed: a name, or a name with its options. */
  entry: Value;
  /** The name as it is written. */
  request: Value;
  options: Value;
  /** The options object that lists it: the config itself, one of `env` or `overrides`, or a preset of the project's. */
  section: Value;
}

/** `@babel/plugin-proposal-a`, `@babel/transform-a` and `babel-plugin-a` all give `a`. */
export function shortNameOf(request: string): string {
  return request
    .replace(/^module:|\/configure$/g, '')
    .replace(/[/-]babel-(preset|plugin)$(?<!flow-parser\/babel-plugin)/, '')
    .replace(/^(@babel\/|babel-)(plugin-|preset-)?/, '')
    .replace(/^(transform|proposal)-/, '');
}

export const sectionsOf = (config: Value): Value[] => [
  config,
  ...config.get('env').entries.flatMap(({ value }) => sectionsOf(value)),
  ...config.get('overrides').items.flatMap(sectionsOf),
];

/** Every preset and plugin of a config, with those of the project's own presets and of what it extends. */
export function itemsOf(config: Value, depth = 0): Item[] {
  const below = (request: Value): Item[] => {
    const file =
      depth < 4 && isRelative(request.text ?? '') ? request.file.neighbour(request.text ?? '') : undefined;
    const preset = file ? Value.of(file) : request;
    return depth < 4 && preset.isObject ? itemsOf(preset, depth + 1) : [];
  };
  return sectionsOf(config).flatMap((section) => [
    ...below(section.get('extends')),
    ...(['plugins', 'presets'] as const).flatMap((kind) =>
      section.get(kind).items.flatMap((entry) => {
        const [request = entry, options = entry.get('absent')] = entry.isList ? entry.members : [];
        const item = {
          kind,
          name: shortNameOf(request.text ?? request.module ?? ''),
          entry,
          request,
          options,
          section,
        };
        return [item, ...(kind === 'presets' ? below(request) : [])];
      }),
    ),
  ]);
}

export const named = (items: readonly Item[], name: RegExp): Item[] =>
  items.filter((item) => name.test(item.name));

export const configsIn = (pkg: Package): Value[] => pkg.configs(pkg.configFiles(BABEL_CONFIG), 'babel');

/** The configs that apply to the files of a folder: the nearest of its own package, and the project-wide ones. */
export function configsFor(pkg: Package, directory: string): Value[] {
  const isProjectWide = ({ file }: Value): boolean => basename(file.path).startsWith('babel.config');
  const nearest = ancestorsOf(directory)
    .filter((each) => isWithin(pkg.directory, each))
    .map((each) =>
      each === pkg.directory
        ? configsIn(pkg)
        : pkg.configs(
            pkg.tree
              .filesIn(each)
              .filter((path) => basename(path).startsWith('.babelrc'))
              .map((path) => pkg.tree.config(path)),
          ),
    )
    .find(({ length }) => length > 0);
  const outer = pkg.lineage.flatMap(configsIn).filter((config) => isProjectWide(config) || !nearest);
  return [
    ...outer.filter(({ file }) => !nearest?.some((each) => dirname(each.file.path) === dirname(file.path))),
    ...(nearest ?? []),
  ];
}

/** The options of the JSX transform, if there is one. */
export const jsxOptionsOf = (items: readonly Item[]): Value | undefined => {
  const candidates = named(items, /^(react|react-jsx)$/).map(({ options }) => options);
  return candidates.find(({ exists }) => exists) ?? candidates[0];
};

export const isBabel8 = (pkg: Package): boolean => pkg.versionOf('@babel/core')?.isBelow(8) === false;
