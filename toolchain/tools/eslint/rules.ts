// The rules that must be set differently for TypeScript files.
import type { Data, DataObject } from '../../config/print';
import type { Value } from '../../config/value';
import { isOn, type Rules } from './configs';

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

/** A rule's setting for its twin. */
export function twinOf(rule: string, setting: Value | undefined): DataObject {
  const data: Data = setting?.data ?? (setting && !isOn(setting) ? 'off' : 'error');
  return isOn(setting) || !setting
    ? { [rule]: 'off', [TWIN_PREFIX + rule]: data }
    : { [TWIN_PREFIX + rule]: 'off' };
}

export const rulesOff = (rules: Rules): string[] =>
  [...RECOMMENDED, ...MISREADING].filter((rule) => mayBeOn(rules, rule));

/** `isNested` says that a config further up has set the twins, so that a rule which is off here must turn its twin off. */
export function rulesForTypeScript(rules: Rules, isNested: boolean): DataObject {
  const twins = TWINNED.filter((rule) => mayBeOn(rules, rule) || (isNested && rules.settings.has(rule)));
  // All their other rules pass over a file without the pragma, once the setting below asks for it.
  const forFlow = FLOW_PLUGINS.filter((plugin) => rules.plugins.has(plugin)).flatMap((plugin) =>
    ['no-types-missing-file-annotation', 'require-valid-file-annotation'].map((rule) => `${plugin}/${rule}`),
  );
  return Object.assign(
    Object.fromEntries([...rulesOff(rules), ...forFlow].map((rule) => [rule, 'off'])),
    ...twins.map((rule) => twinOf(rule, rules.settings.get(rule))),
  ) as DataObject;
}

export function settingsForTypeScript({ plugins }: Rules): DataObject | undefined {
  const flow = FLOW_PLUGINS.filter((plugin) => plugins.has(plugin));
  return flow.length > 0
    ? Object.fromEntries(flow.map((plugin) => [plugin, { onlyFilesWithFlowAnnotation: true }]))
    : undefined;
}
