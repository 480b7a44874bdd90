// Gives an ESLint config a part for TypeScript files.
import { basename, dirname } from 'node:path';
import { displayPath, isWithin } from '../../../disk/paths';
import { addImport } from '../../config/imports';
import { Code, type Data, type DataObject } from '../../config/print';
import type { Value } from '../../config/value';
import type { Package } from '../../package';
import { extendExtensions, withTypeScript } from '../../patterns';
import type { Setup } from '../../setup';
import { baseOf, isFlat, isOn, overridesOf, rulesOf, type Rules } from './configs';
import { rulesForTypeScript, rulesOff, settingsForTypeScript, TWIN_PREFIX, TWINNED, twinOf } from './rules';

const PARSER = '@typescript-eslint/parser';
const PLUGIN = '@typescript-eslint/eslint-plugin';

/** The newest typescript-eslint for each ESLint, and the newest TypeScript that it reads. */
const RELEASES = [
  { below: [6, 0], range: '^4.33.0', typeScript: 4.9 },
  { below: [8, 57], range: '^5.62.0', typeScript: 5.9 },
  { below: [Infinity, 0], range: '^8.58.0', typeScript: 6.0 },
] as const;

function needPackages(pkg: Package, names: readonly string[], setup: Setup): void {
  const release =
    RELEASES.find(({ below: [major, minor] }) => pkg.versionOf('eslint')?.isBelow(major, minor)) ??
    RELEASES[2];
  const present = [PARSER, 'typescript-eslint'].find((name) => pkg.uses(name));
  const version = present === undefined ? undefined : pkg.versionOf(present);
  setup.limitTypeScript(version?.isBelow(8, 58) ? 5.9 : release.typeScript);
  for (const name of names) setup.need(pkg, name, version ? String(version) : release.range, ['eslint']);
}

const parserOf = (part: Value): Value =>
  [part.get('parser'), part.get('languageOptions', 'parser')].find(({ exists }) => exists) ??
  part.get('parser');
const isForTypeScriptAlone = (part: Value): boolean =>
  part.get('files').texts.every((glob) => /\.(\{[tsxcm,]*\}|[cm]?tsx?|ts\?\(x\))$/.test(glob));
const isForAllTypeScript = (part: Value): boolean =>
  isForTypeScriptAlone(part) && part.get('files').texts.some((glob) => /^(\*\*\/)?\*\.\{?ts/.test(glob));

/** The TypeScript files among those that a glob matches, or matched as JavaScript. */
function typeScriptOf(glob: string): string {
  if (glob.endsWith('*')) return glob.endsWith('**') ? `${glob}/*.{ts,tsx}` : `${glob}.{ts,tsx}`;
  return glob.replace(/\.(\{[^}]*\}|\w+)$/, '.{ts,tsx}');
}

/** JavaScript files import TypeScript ones too, so this is for the whole config. */
function configureImports(config: Value, rules: Rules, setup: Setup): DataObject {
  if (!rules.plugins.has('import')) return {};
  const resolver = config.get('settings', 'import/resolver');
  const extensions = resolver.get('node', 'extensions');
  if (extensions.exists) extendExtensions(extensions);
  const node = { extensions: withTypeScript(['.js', '.jsx', '.mjs', '.json']) };
  const setting = rules.settings.get('import/extensions');
  const [level, mode, byExtension] = (Array.isArray(setting?.data) ? setting.data : []) as Data[];
  const own = config.get('rules', 'import/extensions');
  const wanted = (byExtension as DataObject | undefined)?.js;
  if (isOn(setting) && wanted && own.members[2]) setup.merge(own.members[2], { ts: wanted, tsx: wanted });
  const rule =
    isOn(setting) && wanted && !own.exists && level !== undefined && mode !== undefined
      ? [level, mode, { ...(byExtension as DataObject), ts: wanted, tsx: wanted }]
      : undefined;
  return {
    settings: extensions.exists || resolver.text !== undefined ? undefined : { 'import/resolver': { node } },
    rules: rule && { 'import/extensions': rule },
  };
}

/** Widens the project's own parts, and gives those that must follow the one for TypeScript. */
function configureOverrides(pkg: Package, config: Value, setup: Setup): DataObject[] {
  const base = baseOf(pkg, config);
  const overrides = overridesOf(config);
  return overrides
    .filter((part) => !isForTypeScriptAlone(part))
    .flatMap((part) => {
      const files = part.get('files').texts.filter((glob) => setup.patterns.matchesOf(glob, base).length > 0);
      for (const key of ['files', 'excludedFiles', 'ignores']) setup.patterns.widenGlobs(part.get(key), base);
      const twins = TWINNED.filter((rule) => part.get('rules', rule).exists).map((rule) =>
        twinOf(rule, part.get('rules', rule), pkg.versionOf('eslint')),
      );
      const wanted = [...new Set(files.map(typeScriptOf))];
      const isThere = overrides.some((other) => other.get('files').texts.join() === wanted.join());
      const isForAll = wanted.every((glob) => /^(\*\*\/)?\*\./.test(glob)) && isFlat(config);
      return twins.length > 0 && wanted.length > 0 && !isThere && !isForAll
        ? [{ files: wanted, rules: Object.assign({}, ...twins) as DataObject }]
        : [];
    });
}

/** TypeScript with a tsconfig of its own, such as tests of typings, which ESLint did not look at before. */
function unlintedIn(pkg: Package, base: string, setup: Setup): string[] {
  const files = pkg.tree.filesBelow(base);
  return files
    .filter((path) => basename(path) === 'tsconfig.json')
    .map((path) => dirname(path))
    .filter((directory) => directory !== base && setup.sourcesIn({ directory }).length === 0)
    .filter((directory) => files.some((path) => /(?<!\.d)\.tsx?$/.test(path) && isWithin(directory, path)))
    .flatMap((directory) => ['ts', 'tsx'].map((ending) => `${displayPath(directory, base)}/**/*.${ending}`));
}

export function addTypeScript(pkg: Package, config: Value, isNested: boolean, setup: Setup): void {
  const rules = rulesOf(pkg, config);
  const isNative =
    /typescript-eslint/.test(parserOf(config).text ?? '') ||
    rules.unread.some((name) => name.includes('typescript-eslint'));
  const following = configureOverrides(pkg, config, setup);
  const existing = overridesOf(config).find(isForAllTypeScript);
  const wanted = isNative ? {} : rulesForTypeScript(rules, isNested, pkg.versionOf('eslint'));
  const hasTwins = [wanted, ...following.map((part) => part.rules as DataObject)].some((each) =>
    Object.keys(each).some((rule) => rule.startsWith(TWIN_PREFIX)),
  );
  const needsParser =
    !isNative && (!isNested || parserOf(config).exists) && !(existing && parserOf(existing).exists);
  const forAll = configureImports(config, rules, setup);
  const common = {
    settings: settingsForTypeScript(rules),
    rules: Object.keys(wanted).length > 0 ? wanted : undefined,
  };
  const isWanted = needsParser || common.rules !== undefined;
  if (!existing && rulesOff(rules).length > 0 && !isNative)
    setup.report('lint-rules-off', config, { rules: rulesOff(rules).join(', ') });

  if (isFlat(config)) {
    const name =
      isWanted && !existing
        ? addImport(config.file, 'typescript-eslint', 'tseslint', { isDefault: true })
        : undefined;
    needPackages(pkg, name ? ['typescript-eslint'] : [], setup);
    const own = {
      files: ['**/*.ts', '**/*.tsx'],
      languageOptions: { parser: new Code(`${name}.parser`) },
      plugins: hasTwins ? { '@typescript-eslint': new Code(`${name}.plugin`) } : undefined,
      ...common,
    };
    const shared = name && (forAll.settings ?? forAll.rules) ? [forAll] : [];
    const parts = name
      ? [
          { ignores: ['**/*.d.ts', ...unlintedIn(pkg, baseOf(pkg, config), setup)] },
          ...shared,
          own,
          ...following,
        ]
      : [];
    if (config.isList || config.argument(0).exists) for (const part of parts) config.add(part);
    else if (name)
      setup.byHand(
        config,
        "Add { files: ['**/*.ts', '**/*.tsx'], languageOptions: { parser: tseslint.parser } } to the list.",
      );
    return;
  }
  needPackages(pkg, [...(needsParser ? [PARSER] : []), ...(hasTwins ? [PLUGIN] : [])], setup);
  const isOld = pkg.versionOf('eslint')?.isBelow(8, 57) === true;
  const own = {
    parser: needsParser ? PARSER : undefined,
    parserOptions: needsParser
      ? { sourceType: 'module', ...(isOld && { warnOnUnsupportedTypeScriptVersion: false }) }
      : undefined,
    plugins: hasTwins ? ['@typescript-eslint'] : undefined,
    ...common,
  };
  // What the project has set for TypeScript itself stands.
  const unset = Object.entries(wanted).filter(
    ([rule]) =>
      !existing?.get('rules', rule).exists && !existing?.get('rules', rule.replace(TWIN_PREFIX, '')).exists,
  );
  if (existing)
    setup.merge(existing, { ...own, rules: unset.length > 0 ? Object.fromEntries(unset) : undefined });
  const overrides = [...(isWanted && !existing ? [{ files: ['*.ts', '*.tsx'], ...own }] : []), ...following];
  const ignoresDeclarations =
    !config.get('ignorePatterns').texts.some((glob) => glob.endsWith('*.d.ts')) &&
    needsParser &&
    !isNested &&
    pkg.versionOf('eslint')?.isBelow(6, 7) !== true;
  // Declarations that the project has a part for go on being linted.
  const linted = overridesOf(config)
    .flatMap((part) => part.get('files').texts)
    .filter((glob) => glob.endsWith('.d.ts'));
  const ignored = linted.some((glob) => /^(\*\*\/)?\*\.d\.ts$/.test(glob))
    ? []
    : ['*.d.ts', ...linted.map((glob) => `!${glob.replace(/^\.\//, '')}`)];
  const patterns = [...ignored, ...unlintedIn(pkg, baseOf(pkg, config), setup)];
  setup.merge(config, {
    ...forAll,
    ignorePatterns: ignoresDeclarations && patterns.length > 0 ? patterns : undefined,
    overrides: overrides.length > 0 ? overrides : undefined,
  });
}
