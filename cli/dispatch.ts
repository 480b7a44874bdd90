// From the command line to a command.
import { Refusal } from '../core/errors';
import { suggestionFor } from '../core/suggest';
import { filesOf } from '../core/unfinished';
import { asksForHelp, readArguments } from './arguments';
import type { ExitCode } from './command';
import { COMMANDS, usageOf, type CommandEntry } from './commands';

const MOST_PATHS = { '[paths...]': Infinity, '[dir]': 1, '': 0 };

const help = (): typeof import('./help') => require('./help') as typeof import('./help');

function print(text: string): ExitCode {
  process.stdout.write(`${text}\n`);
  return 0;
}

async function runCommand(name: string, entry: CommandEntry, args: readonly string[]): Promise<ExitCode> {
  const command = entry.load().default;
  const usage = usageOf(name, entry);
  if (asksForHelp(args)) return print(await help().helpOn(usage, entry.summary, command));
  const { paths, values } = readArguments(name, args, command.flags);
  const surplus = paths[MOST_PATHS[entry.takes]];
  if (surplus !== undefined) throw new Refusal(`Unexpected argument "${surplus}". Usage: flowshift ${usage}`);
  try {
    return await command.run(paths, values);
  } catch (error) {
    const files = filesOf(error);
    if (files) (require('./reporting') as typeof import('./reporting')).reportUnfinished(name, values, files);
    throw error;
  }
}

/** Throws a Refusal for bad usage. */
export async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  if (name === undefined) {
    process.stderr.write(`${await help().overview()}\n`);
    return 2;
  }
  if (name === '--version' || name === '-v')
    return print((require('../../package.json') as { version: string }).version);
  if (['--help', '-h', 'help'].includes(name))
    return args[0] ? dispatch([args[0], '--help']) : print(await help().overview());
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (entry) return runCommand(name, entry, args);
  const isFlag = name.startsWith('-');
  const advice = suggestionFor(name, isFlag ? ['--help', '--version'] : Object.keys(COMMANDS));
  const problem = isFlag ? `Unknown flag ${name}: the command comes first.` : `Unknown command "${name}".`;
  throw new Refusal(`${problem} ${advice ?? '`flowshift --help` lists the commands.'}`);
}
