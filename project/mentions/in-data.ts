// The files that JSON and YAML name.
import { basename, dirname, resolve } from 'node:path';
import type { Node as YamlNode, Pair } from 'yaml';
import { mentionsInCommands } from './in-commands';
import { mentionsInSetting, type Setting } from './in-settings';
import { DOUBTS, type Mention, type Place } from './mention';
import { isConfig } from './roles';

const KNOWN_JSON =
  /(^|[\\/])(package|[jt]sconfig[\w.-]*|jest[\w.-]*|cypress|nodemon|app|jsdoc|typedoc)\.json$|\.vscode/;
const PROSE_KEY = /^(name|title|description|label|body|message|text|value|placeholder|about|key|if)$/;

function settingsInJson(text: string): Setting[] {
  const settings: Setting[] = [];
  const collect =
    (isKey: boolean) =>
    (
      value: unknown,
      start: number,
      length: number,
      _line: number,
      _column: number,
      path: () => unknown[],
    ) => {
      if (typeof value !== 'string') return;
      const keys = path().filter((key) => typeof key === 'string');
      settings.push({ value, range: [start + 1, start + length - 1], keys, isKey });
    };
  const { visit } = require('jsonc-parser') as typeof import('jsonc-parser');
  visit(text, { onObjectProperty: collect(true), onLiteralValue: collect(false) });
  return settings;
}

export function mentionsInJson(place: Place): Mention[] {
  const { path, text, packageDirectory } = place;
  const bases = [...new Set([dirname(path), packageDirectory])];
  const mentions = settingsInJson(text).flatMap((setting): Mention[] => {
    const found = mentionsInSetting(setting, place, bases);
    if (basename(path) !== 'package.json' || setting.isKey) return found;
    const {
      keys: [field],
      range,
      value,
    } = setting;
    if (field === 'bin') return [{ kind: 'path', range, value, bases, entry: field, isRunByNode: true }];
    if (field === 'main') return [{ kind: 'path', range, value, bases, entry: field }];
    return field === 'exports' ? found.map((mention) => ({ ...mention, entry: field })) : found;
  });
  if (KNOWN_JSON.test(path) || isConfig(path, packageDirectory)) return mentions;
  // In data of an unknown kind, only a path with a folder is likely to be meant as one.
  return mentions
    .filter(({ value }) => value.includes('/'))
    .map((mention) => ({ ...mention, doubt: mention.doubt ?? DOUBTS.reader }));
}

export function mentionsInYaml(place: Place): Mention[] {
  const { path, text, packageDirectory, top } = place;
  const yaml = require('yaml') as typeof import('yaml');
  const mentions: Mention[] = [];
  const keyOf = ({ key }: Pair): string => (yaml.isScalar(key) ? String(key.value) : '');
  const workingDirectoryOf = (node: unknown): unknown =>
    yaml.isMap(node)
      ? (node.get('working-directory') ??
        node.get('working_directory') ??
        node.getIn(['defaults', 'run', 'working-directory']))
      : undefined;

  const collect = (node: YamlNode & { value: unknown }, isKey: boolean, above: readonly unknown[]): void => {
    const { value } = node;
    if (typeof value !== 'string' || !node.range) return;
    const inset = /["']/.test(text[node.range[0]] ?? '') ? 1 : 0;
    const range = [node.range[0] + inset, node.range[1] - inset] as const;
    const keys = above
      .filter(yaml.isPair)
      .map(keyOf)
      .slice(0, isKey ? -1 : undefined);
    if (!isKey && PROSE_KEY.test(keys.at(-1) ?? '')) return;
    const working = above.map(workingDirectoryOf).findLast((each) => typeof each === 'string');
    const isBelowTop = working !== undefined && !/^[~/$]/.test(working);
    const bases = isBelowTop ? [resolve(top, working)] : [...new Set([dirname(path), packageDirectory, top])];
    if (!isKey && /\s/.test(value))
      mentions.push(...mentionsInCommands(text.slice(...range), range[0], bases));
    else mentions.push(...mentionsInSetting({ value, range, keys, isKey }, place, bases));
  };
  for (const document of yaml.parseAllDocuments(text))
    yaml.visit(document, { Scalar: (role, node, above) => collect(node, role === 'key', above) });
  return mentions;
}
