// The rules that must be set differently for TypeScript files.
import { isDataObject, type Data, type DataObject } from '../../config/print';
import type { Value } from '../../config/value';
import type { Version } from '../../versions';
import { isOn, optionsOf, type Rules } from './configs';

export const TWIN_PREFIX = '@typescript-eslint/';
/** These take types for code. typescript-eslint has a twin of each, with the same options. */
export const TWINNED = [
  'no-unused-vars',
  'no-use-before-define',
  'no-shadow',
  'no-useless-constructor',
  'no-invalid-this',
];
/** The compiler does their work, and they misread global types, overloads and `import type`. */
const RECOMMENDED = ['no-undef', 'no-redeclare', 'no-dupe-class-members'];
const MISREADING = ['no-duplicate-imports', 'import/named', 'import/export', 'react/jsx-filename-extension'];
export const FLOW_PLUGINS = ['flowtype', 'ft-flow'];

const mayBeOn = ({ settings, unread }: Rules, rule: string): boolean => {
  if (settings.has(rule)) return isOn(settings.get(rule));
  const plugin = rule.includes('/') ? rule.split('/')[0] : undefined;
  if (plugin) return unread.some((name) => name.includes(`:${plugin}/`) || name.endsWith(`plugin-${plugin}`));
  return (
    [...RECOMMENDED, 'no-unused-vars'].includes(rule) &&
    unread.some((name) => !/^(plugin:|eslint-plugin-)|prettier/.test(name))
  );
};

/** typescript-eslint 8 runs from ESLint 8.57, and reports an unused `catch (error)`, as ESLint does only from 9. */
function withDefaults(rule: string, options: Data[], eslint: Version | undefined): Data[] {
  if (rule !== 'no-unused-vars' || !eslint?.isBelow(9) || eslint.isBelow(8, 57)) return options;
  const [given = {}] = options;
  return [{ caughtErrors: 'none', ...(isDataObject(given) ? given : { vars: given }) }];
}

/** A rule's setting for its twin. `options` are those in force; without them, the twin keeps what it has further up. */
export function twinOf(
  rule: string,
  setting: Value | undefined,
  eslint: Version | undefined,
  options: Data[] | undefined = setting && optionsOf(setting),
): DataObject {
  if (setting && !isOn(setting)) return { [TWIN_PREFIX + rule]: 'off' };
  const level = setting?.members[0]?.data ?? setting?.data ?? 'error';
  const all = options ? withDefaults(rule, options, eslint) : [];
  return { [rule]: 'off', [TWIN_PREFIX + rule]: all.length > 0 ? [level, ...all] : level };
}

export const rulesOff = (rules: Rules): string[] =>
  [...RECOMMENDED, ...MISREADING].filter((rule) => mayBeOn(rules, rule));

/** `isNested` says that a config further up has set the twins, so that a rule which is off here must turn its twin off. */
export function rulesForTypeScript(rules: Rules, isNested: boolean, eslint: Version | undefined): DataObject {
  const twins = TWINNED.filter((rule) => mayBeOn(rules, rule) || (isNested && rules.settings.has(rule)));
  // All their other rules pass over a file without the pragma, once the setting below asks for it.
  const forFlow = FLOW_PLUGINS.filter((plugin) => rules.plugins.has(plugin)).flatMap((plugin) =>
    ['no-types-missing-file-annotation', 'require-valid-file-annotation'].map((rule) => `${plugin}/${rule}`),
  );
  return Object.assign(
    Object.fromEntries([...rulesOff(rules), ...forFlow].map((rule) => [rule, 'off'])),
    ...twins.map((rule) =>
      twinOf(rule, rules.settings.get(rule), eslint, rules.options.get(rule) ?? (isNested ? undefined : [])),
    ),
  ) as DataObject;
}

export function settingsForTypeScript({ plugins }: Rules): DataObject | undefined {
  const flow = FLOW_PLUGINS.filter((plugin) => plugins.has(plugin));
  return flow.length > 0
    ? Object.fromEntries(flow.map((plugin) => [plugin, { onlyFilesWithFlowAnnotation: true }]))
    : undefined;
}
