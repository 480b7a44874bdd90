// Judges globs and regular expressions: has a file that they matched slipped out of them?
import { basename } from 'node:path';
import { displayPath, familyOf, isJavaScriptPath, isTypeScriptPath } from '../../disk/paths';
import { DOUBTS, type Mention } from '../../project/mentions/mention';
import { widenGlob, widenRegExp } from '../../toolchain/patterns';
import { matcherOf } from './matchers';
import { judgeSubpath } from './subpaths';
import type { Remedy, Search, Verdict } from './verdict';

/** `src/*` for `src/*.js`: patterns that differ only after it are about the same files. */
const withoutExtension = (pattern: string): string =>
  pattern.replace(/\\?\.[^./]*$/, '').replace(/^(\.\/)?(\*\*\/)?/, '');

/** The files that a pattern matched under their old names, and that neither it nor a twin for TypeScript matches now. */
function lostBy({ mentions, renames }: Search, mention: Mention, base: string): string[] {
  const { kind, value } = mention;
  const matcher = matcherOf(kind, value, base);
  if (!matcher) return [];
  const twins = mentions
    .filter((other) => other.kind === kind && withoutExtension(other.value) === withoutExtension(value))
    .flatMap((other) => matcherOf(kind, other.value, base) ?? []);
  return renames.below(matcher.directory).filter((path) => {
    const output = renames.outputs.get(path) ?? path;
    if (!matcher.matches(path) || matcher.matches(output)) return false;
    return !twins.some((twin) => twin.matches(output) && !twin.matches(path));
  });
}

/** Without its extension the specifier finds the same modules, unless the folder holds other files too. */
function judgeComputed(search: Search, mention: Mention): Remedy {
  const { project } = search.renames.repository;
  const { directory = '' } = matcherOf(mention.kind, mention.value, mention.bases[0] ?? '') ?? {};
  const isModule = (name: string): boolean => isJavaScriptPath(name) || isTypeScriptPath(name);
  const other = [...project.listings.of(directory).keys()].find((name) => !isModule(name));
  const written = search.text.slice(...mention.range);
  const doubt = other && `A bundler would then take in ${basename(directory)}/${other} too.`;
  const replacement = written.replace(/\.\w+$/, '');
  return { replacement, doubt: mention.doubt ?? doubt };
}

/** `{*.js,test/*.js}` has an extension in each of its alternatives. */
const widenAlternatives = (glob: string): string =>
  widenGlob(glob.replace(/\.jsx?(?=[,}])/g, (extension) => widenGlob(`*${extension}`).slice(1)));

/** Ignore files have no braces, so each extension gets a line. */
function widenLine(line: string, pattern: string, newline: string): string {
  const patterns = isJavaScriptPath(pattern) ? [pattern, ...familyOf(pattern).typeScript] : [pattern];
  return patterns.map((each) => each + line.slice(pattern.length)).join(newline);
}

/** The result does not depend on which files were renamed, so a pattern is edited once, however many steps there are. */
function judgeWidened(
  { text, renames }: Search,
  mention: Mention,
  lost: readonly string[],
  base: string,
): Remedy {
  const { kind, value, range } = mention;
  if (kind === 'suffix') return { doubt: mention.doubt };
  const widen = kind === 'regexp' ? widenRegExp : widenAlternatives;
  const written = text.slice(...range);
  const replacement =
    kind === 'line' ? widenLine(written, value, text.includes('\r\n') ? '\r\n' : '\n') : widen(written);
  const wider = kind === 'line' ? value.replace(/\.([cm]?)jsx?$/, '.{$1ts,$1tsx}') : widen(value);
  const [before, after] = [matcherOf(kind, value, base), matcherOf(kind, wider, base)];
  const isMended = after && lost.every((path) => after.matches(renames.outputs.get(path) ?? path));
  if (!isMended || replacement === written) return { doubt: mention.doubt ?? DOUBTS.reader };
  const gained = renames
    .othersBelow(after.directory)
    .find((path) => after.matches(path) && !before?.matches(path));
  const doubt = gained && `It would then match ${displayPath(gained, base)} too.`;
  return { replacement, doubt: mention.doubt ?? doubt };
}

export function judgePattern(search: Search, mention: Mention): Verdict | undefined {
  const { kind, bases } = mention;
  if (
    kind === 'computed' &&
    search.renames.repository.project.settingsOf(search.path).keepSpecifierExtensions
  )
    return undefined;
  for (const base of bases) {
    const lost = lostBy(search, mention, base);
    const [file] = lost;
    if (file === undefined) continue;
    const judge = kind === 'computed' ? judgeComputed : kind === 'subpath' ? judgeSubpath : judgeWidened;
    const remedy = judge(search, mention, lost, base);
    return remedy && { mention, file, ...remedy };
  }
  return undefined;
}
