// From the command line to a command, its paths and its flags.
import type { Argv } from 'yargs';
import { Refusal } from '../project/errors';
import { suggestionFor } from '../project/suggest';
import type { Command, ExitCode, Flags } from './command';
import { COMMANDS, type CommandEntry } from './commands';

const HELP_WIDTH = 110;

const EXAMPLES: Command['examples'] = [
  ['migrate', 'Migrate the project in this folder'],
  ['convert src/util --commit', 'Convert one folder and commit it'],
  ['convert --dry-run --report plan.html', 'See what would happen'],
  ['convert --help', "List a command's flags"],
];

function parserFor(args: readonly string[], examples: Command['examples']): Argv {
  const yargs = require('yargs/yargs') as typeof import('yargs/yargs');
  return yargs([...args])
    .scriptName('flowshift')
    .locale('en')
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-positional-numbers': false,
    })
    .help(false)
    .version(false)
    .option('help', { alias: 'h', type: 'boolean', describe: 'Show this help' })
    .example(examples.map(([command, description]) => [`$0 ${command}`, description]))
    .epilogue(
      'Exit codes: 0 done; 1 a file failed, or --fail-on was reached; 2 bad usage, or refused before any change.',
    )
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .fail((message) => {
      throw new Refusal(message);
    });
}

async function printHelp(parser: Argv): Promise<ExitCode> {
  process.stdout.write(`${await parser.getHelp()}\n`);
  return 0;
}

function overview(): Argv {
  const parser = parserFor([], EXAMPLES)
    .usage('Migrates Flow code to TypeScript, changing only the types.\n\nUsage: $0 <command> [flags]')
    .option('version', { type: 'boolean', describe: 'Show the version' });
  for (const [name, { takes, summary }] of Object.entries(COMMANDS))
    parser.command(`${name} ${takes}`.trim(), summary);
  return parser;
}

function checkFlags(given: Record<string, unknown>, flags: Flags, name: string): void {
  const known = [
    '_',
    '$0',
    'help',
    'h',
    ...Object.entries(flags).flatMap(([flag, { alias }]) => [flag, alias ?? []].flat()),
  ];
  const dashed = (flag: string): string => (flag.length > 1 ? `--${flag}` : `-${flag}`);
  for (const [flag, value] of Object.entries(given)) {
    if (!known.includes(flag)) {
      const advice =
        suggestionFor(dashed(flag), known.slice(2).map(dashed)) ??
        `\`flowshift ${name} --help\` lists the flags.`;
      throw new Refusal(`Unknown flag ${dashed(value === false ? `no-${flag}` : flag)}. ${advice}`);
    }
    const definition = flags[flag];
    if (!definition || definition.type === 'boolean') continue;
    if (Array.isArray(value) && !definition.array)
      throw new Refusal(`${dashed(flag)} can be given only once.`);
    if ([value].flat().some((each) => each === '' || each === false))
      throw new Refusal(`${dashed(flag)} needs a value.`);
  }
}

function runCommand(
  name: string,
  { takes, summary, load }: CommandEntry,
  args: readonly string[],
): ExitCode | Promise<ExitCode> {
  const command = load().default;
  const parser = parserFor(args, command.examples)
    .usage(`${summary}.\n\nUsage: $0 ${`${name} ${takes}`.trim()} [flags]`)
    .options(command.flags);
  const given = parser.parseSync();
  if (given.help) return printHelp(parser);
  checkFlags(given, command.flags, name);
  const paths = given._.map(String);
  const most = { '[paths...]': Infinity, '[dir]': 1, '': 0 }[takes];
  if (paths.length > most)
    throw new Refusal(`Unexpected argument "${paths[most]}". Usage: flowshift ${name} ${takes}`.trim());
  return command.run(paths, given);
}

/** Throws a Refusal for bad usage. */
export async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  if (name === undefined) {
    process.stderr.write(`${await overview().getHelp()}\n`);
    return 2;
  }
  if (name === '--version' || name === '-v') {
    process.stdout.write(`${(require('../../package.json') as { version: string }).version}\n`);
    return 0;
  }
  if (['--help', '-h', 'help'].includes(name))
    return args[0] ? dispatch([args[0], '--help']) : printHelp(overview());
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (entry) return runCommand(name, entry, args);
  const isFlag = name.startsWith('-');
  const advice = suggestionFor(name, isFlag ? ['--help', '--version'] : Object.keys(COMMANDS));
  const problem = isFlag ? `Unknown flag ${name}: the command comes first.` : `Unknown command "${name}".`;
  throw new Refusal(`${problem} ${advice ?? '`flowshift --help` lists the commands.'}`);
}
