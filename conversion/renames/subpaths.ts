// A target in `exports` or `imports`, such as `./src/*.js`, has one extension for all of its files.
import { extname } from 'node:path';
import { displayPath, isTypeScriptPath } from '../../disk/paths';
import type { Mention } from '../../project/mentions/mention';
import { isTest } from '../../project/mentions/roles';
import { matcherOf } from './matchers';
import type { Remedy, Search } from './verdict';

/** Once no Flow is left among them, the target gets the commonest extension, and the other files an entry each. */
export function judgeSubpath(
  { text, renames, stays }: Search,
  { value, range, bases, key }: Mention,
): Remedy | undefined {
  const { project } = renames.repository;
  const [base = ''] = bases;
  const stem = value.replace(/\.\w+$/, '');
  const matcher = matcherOf('subpath', `${stem}.{js,jsx,ts,tsx}`, base);
  if (!matcher) return {};
  const others = renames.othersBelow(matcher.directory).filter(matcher.matches);
  const outputs = renames
    .below(matcher.directory)
    .filter(matcher.matches)
    .flatMap((path) => renames.outputs.get(path) ?? []);
  const files = [...outputs, ...others]
    .filter((path) => !isTest(path, base) && !/[\\/]__\w+__[\\/]/.test(path.slice(base.length)))
    .sort();
  if (files.length > 0 && !files.some(isTypeScriptPath)) return undefined;
  const countOf = (extension: string): number => files.filter((path) => extname(path) === extension).length;
  const extension = countOf('.tsx') > countOf('.ts') ? '.tsx' : '.ts';
  const exceptions = files.filter((path) => extname(path) !== extension);

  const isFlowLeft = others.some((path) => project.dialectOf(path) === 'flow' && !stays(path));
  if (isFlowLeft || (exceptions.length > 0 && key === undefined)) {
    const doubt = `Then give each file that does not end in ${extension} an entry of its own.`;
    return { replacement: stem + extension, doubt };
  }
  const [before = '', after = ''] = stem.split('*');
  const separator = /\r?\n[ \t]*(?=[^\n]*$)/.exec(text.slice(0, range[0]))?.[0] ?? ' ';
  const entries = exceptions.map((path) => {
    const target = `./${displayPath(path, base)}`;
    const matched = target.slice(before.length, -(after.length + extname(path).length));
    return `",${separator}"${key?.replace('*', () => matched)}": "${target}`;
  });
  return { replacement: stem + extension + entries.join('') };
}
