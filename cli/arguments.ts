// Reads a command's flags with yargs' parser. The rest of yargs is loaded only for `--help`, to keep start-up short.
import type { Options } from 'yargs';
import parse from 'yargs-parser';
import { Refusal } from '../core/errors';
import { suggestionFor } from '../core/suggest';
import type { Flags } from './command';

const CONFIGURATION = {
  'camel-case-expansion': false,
  'dot-notation': false,
  'greedy-arrays': false,
  'parse-positional-numbers': false,
};

const dashed = (name: string): string => (name.length > 1 ? `--${name}` : `-${name}`);

function checkValue(name: string, value: unknown, { type, array, choices }: Options): void {
  if (type === 'boolean') return;
  if (Array.isArray(value) && !array) throw new Refusal(`${dashed(name)} can be given only once.`);
  const values = [value].flat();
  if (values.length === 0 || values.some((each) => each === '' || each === false || each === undefined)) {
    throw new Refusal(`${dashed(name)} needs a value.`);
  }
  if (choices && !values.every((each) => choices.includes(String(each)))) {
    throw new Refusal(`${dashed(name)} takes one of ${choices.join(', ')}.`);
  }
}

export function asksForHelp(args: readonly string[]): boolean {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return flags.includes('--help') || flags.includes('-h');
}

/** Throws a Refusal for a flag that is unknown or has a wrong value. */
export function readArguments(
  command: string,
  args: readonly string[],
  flags: Flags,
): { paths: string[]; values: Record<string, unknown> } {
  const entries = Object.entries(flags);
  const namesWhere = (test: (flag: Options) => unknown): string[] =>
    entries.flatMap(([name, flag]) => (test(flag) ? name : []));
  const aliases = Object.fromEntries(entries.map(([name, { alias = [] }]) => [name, [alias].flat()]));
  const { _: paths, ...values } = parse([...args], {
    alias: aliases,
    array: namesWhere(({ array }) => array),
    boolean: namesWhere(({ type }) => type === 'boolean'),
    number: namesWhere(({ type }) => type === 'number'),
    string: namesWhere(({ type }) => type === 'string'),
    default: Object.fromEntries(
      namesWhere((flag) => 'default' in flag).map((name) => [name, flags[name]?.default]),
    ),
    configuration: CONFIGURATION,
  });
  // The parser would read `--dry-run=yes` as false.
  const switchWithValue = args.find(
    (arg) => flags[/^--([\w-]+)=(?!true$|false$)/.exec(arg)?.[1] ?? '']?.type === 'boolean',
  );
  if (switchWithValue) throw new Refusal(`${switchWithValue}: this flag takes no value.`);
  const known = Object.entries(aliases).flat(2);
  for (const [name, value] of Object.entries(values)) {
    if (!known.includes(name)) {
      const advice =
        suggestionFor(dashed(name), [...known, 'help'].map(dashed)) ??
        `\`flowshift ${command} --help\` lists the flags.`;
      throw new Refusal(`Unknown flag ${dashed(value === false ? `no-${name}` : name)}. ${advice}`);
    }
    if (flags[name]) checkValue(name, value, flags[name]);
  }
  return { paths: paths.map(String), values };
}
