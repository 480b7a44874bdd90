// The patterns with which Babel picks files. Its own globs have no braces, so each gains a twin for each extension.
import { dirname } from 'node:path';
import type { Value } from '../../config/value';
import { TYPESCRIPT_EXTENSIONS } from '../../patterns';
import type { Setup } from '../../setup';
import { FOR_FLOW, itemsOf, named, sectionsOf } from './options';

export function withTwins(globs: readonly string[], base: string, { patterns }: Setup): string[] {
  const twinsOf = (glob: string): string[] =>
    /\*.*\.jsx?$/.test(glob) && patterns.matchesOf(glob, base).length > 0
      ? TYPESCRIPT_EXTENSIONS.map((extension) => glob.replace(/\.jsx?$/, extension))
      : [];
  return [...new Set(globs.flatMap((glob) => [glob, ...twinsOf(glob)]))];
}

function widen(value: Value, setup: Setup): void {
  for (const item of value.items.filter(({ regExp }) => regExp)) setup.patterns.widenRegExps(item);
  const wider = withTwins(value.texts, dirname(value.file.path), setup);
  if (value.isList) for (const glob of wider.filter((each) => !value.texts.includes(each))) value.add(glob);
  else if (wider.length > 1) value.replace(wider);
}

/** Whether a part of a config does nothing but strip Flow. */
export function isForFlowAlone(section: Value): boolean {
  const items = itemsOf(section);
  return (
    items.length > 0 &&
    named(items, FOR_FLOW).length === items.length &&
    section.entries.every(({ key }) => /^(test|include|exclude|presets|plugins)$/.test(key))
  );
}

/** A config that has a part for TypeScript already has told the two languages apart on purpose. */
export function widenPatterns(config: Value, setup: Setup): void {
  const isSplit = named(itemsOf(config), /^typescript$/).some(({ section }) => section.get('test').exists);
  for (const section of sectionsOf(config)) {
    const keys = [
      'ignore',
      'only',
      ...(isSplit || isForFlowAlone(section) ? [] : ['test', 'include', 'exclude']),
    ];
    for (const key of keys) widen(section.get(key), setup);
  }
}
