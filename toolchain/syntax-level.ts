import type { Settings } from '../core/settings';
import type { Version } from './versions';

/** For each release of a tool, from the oldest: the newest TypeScript syntax that the releases before it read. */
export type SyntaxLevels = readonly (readonly [major: number, minor: number, before: number])[];

const INLINE_TYPE_IMPORTS = 4.5;

export function syntaxReadBy(version: Version | undefined, levels: SyntaxLevels): Partial<Settings> {
  const [, , level] = levels.find(([major, minor]) => version?.isBelow(major, minor)) ?? [];
  return level === undefined
    ? {}
    : { typeScriptSyntax: level, inlineTypeImports: level >= INLINE_TYPE_IMPORTS };
}
