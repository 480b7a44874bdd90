// `--help`.
import yargs from 'yargs/yargs';
import type { Argv } from 'yargs';
import type { Command } from './command';
import { COMMANDS, usageOf } from './commands';

const WIDTH = 110;
const EXIT_CODES =
  'Exit codes: 0 done; 1 a file failed, or --fail-on was reached; 2 bad usage, or refused before any change.';

const EXAMPLES: Command['examples'] = [
  ['migrate', 'Migrate the project in this folder'],
  ['convert src/util --commit', 'Convert one folder and commit it'],
  ['convert --dry-run --report plan.html', 'See what would happen'],
  ['convert --help', "List a command's flags"],
];

function page(summary: string, usage: string, examples: Command['examples']): Argv {
  return yargs([])
    .scriptName('flowshift')
    .locale('en')
    .usage(`${summary}.\n\nUsage: $0 ${usage} [flags]`)
    .alias('help', 'h')
    .example(examples.map(([command, description]) => [`$0 ${command}`, description]))
    .epilogue(EXIT_CODES)
    .wrap(Math.min(WIDTH, process.stdout.columns || WIDTH));
}

export function overview(): Promise<string> {
  const help = page('Migrates Flow code to TypeScript, changing only the types', '<command>', EXAMPLES);
  for (const [name, entry] of Object.entries(COMMANDS)) help.command(usageOf(name, entry), entry.summary);
  return help.getHelp();
}

export function helpOn(usage: string, summary: string, { flags, examples }: Command): Promise<string> {
  return page(summary, usage, examples).version(false).options(flags).getHelp();
}
