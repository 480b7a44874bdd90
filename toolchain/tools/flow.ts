// Flow's own tooling, which goes once it has nothing left to check.
import { basename, dirname, join, relative } from 'node:path';
import { displayPath, isJavaScriptPath, isTypeScriptPath, stemOf } from '../../disk/paths';
import { isSurelyDownloaded } from '../../project/libdefs';
import type { Package } from '../package';
import type { Command } from '../script';
import type { Setup } from '../setup';
import { defineTool } from '../tool';

const PACKAGES = [
  'flow-bin',
  'flow-typed',
  'flow-coverage-report',
  'flow-copy-source',
  'gen-flow-files',
  'flow-watch',
  'flow-annotation-check',
  'flow-mono-cli',
  'flowgen',
  'tsgen',
];
const PROGRAMS = ['flow-typed', 'flow-coverage-report', 'flow-annotation-check', 'flow-mono'];
const CHECKS = /^(-.*|check|full-check|status|focus-check)$/;
/** Continuous integration, git hooks and the like, where a line is a command. */
const RUNS_COMMANDS =
  /(^|[\\/])(\.(husky|circleci|github)[\\/].*|\.(travis|gitlab-ci)\.yml|Makefile|Jenkinsfile|[^\\/]*\.sh)$/;
const RUNS_FLOW =
  /(?:^|[\s"'@-])((?:npx |yarn (?:run )?|npm run |pnpm (?:run |exec )?|\S*\.bin\/)flow(?:-typed)?(?![\w:-])(?: (?:check|full-check|status|install))?|flow (?:check|full-check|status))/;

/** Takes a script that is gone out of those that ran it, which may empty them in turn. */
export function removeCallsOfEmptied(pkg: Package): void {
  const removed = new Set<string>();
  for (let next; (next = pkg.scripts.find(({ isEmptied, name }) => isEmptied && !removed.has(name)));) {
    const { name } = next;
    removed.add(name);
    for (const command of pkg.commands()) {
      const [first, ...rest] = command.words.map(({ text }) => text);
      const word = command.words.slice(1).find(({ text }) => text === name || text === `npm:${name}`);
      if (word && command.argumentsOf('npm-run-all', 'run-s', 'run-p', 'concurrently'))
        command.removeWord(word);
      else if (
        /^(npm|yarn|pnpm)$/.test(first ?? '') &&
        rest.find((text) => !/^(run|run-script|-.*)$/.test(text)) === name
      )
        command.remove();
    }
  }
}

/** The command that checks the converted files from a package's folder. `tsc` finds only a tsconfig.json by itself. */
const checkIn = ({ directory }: Package, { tsconfig }: Setup): string =>
  basename(tsconfig) === 'tsconfig.json' ? 'tsc' : `tsc -p ${displayPath(tsconfig, directory)}`;

function retireCommand(pkg: Package, command: Command, check: string): void {
  const [subcommand] = command.argumentsOf('flow') ?? [];
  const isRoot = (name: string): boolean => pkg.tree.isFile(join(pkg.directory, name, '.flowconfig'));
  if (command.argumentsOf('flow-watch')) command.become(`${check} --watch`);
  else if (
    command.argumentsOf('flow') &&
    (!subcommand || CHECKS.test(subcommand.text) || isRoot(subcommand.text))
  )
    command.become(check);
  else command.remove();
}

function reportOtherCommands(pkg: Package, setup: Setup): void {
  const hasScript = pkg.scripts.some(({ name, isEmptied }) => name === 'flow' && !isEmptied);
  for (const path of pkg.files.filter(
    (each) => RUNS_COMMANDS.test(relative(pkg.directory, each)) && !each.endsWith('.md'),
  )) {
    const lines = (setup.textOf(path) ?? '').split('\n').map((line, index) => {
      const [, command] = /^\s*(#|-?\s*name:)/.test(line) ? [] : (RUNS_FLOW.exec(line) ?? []);
      if (!command || (hasScript && /^(yarn|npm|pnpm) (run )?flow$/.test(command))) return line;
      if (
        !command.includes('flow-typed') &&
        /^["']?\s*$/.test(line.slice(line.indexOf(command) + command.length))
      )
        return line.replace(command, `npx ${checkIn(pkg, setup)}`);
      const at = {
        file: pkg.tree.config(path),
        position: { line: index + 1, column: line.indexOf(command) + 1 },
      };
      setup.report('flow-left-in-config', at, {
        what: `\`${command}\``,
        change: command.includes('flow-typed')
          ? 'Remove this step.'
          : `Run \`npx ${checkIn(pkg, setup)}\` in its place, without its flags.`,
      });
      return line;
    });
    if (setup.textOf(path) !== undefined) setup.write(path, lines.join('\n'));
  }
}

export default defineTool({
  name: 'Flow',
  isUsedIn: () => true,

  configure(pkg, setup) {
    for (const command of pkg.commands('flow-remove-types', 'flow-node'))
      setup.byHand(
        command.script.value,
        `In the "${command.script.name}" script, compile the .ts and .tsx files too, with \`tsc --noEmit false --outDir <folder>\` or with Babel.`,
        'flow-remove-types passes over TypeScript files',
      );
    for (const command of pkg.commands())
      if (command.words.some(({ text }) => text.includes('flow-remove-types/register')))
        setup.byHand(
          command.script.value,
          `In the "${command.script.name}" script, load a hook for TypeScript too, such as \`--import tsx\`.`,
          'flow-remove-types passes over TypeScript files',
        );
  },

  // Unlike Babel 7, it leaves a field without a value in the class.
  settings: (pkg) =>
    pkg.uses('flow-remove-types') && !pkg.uses('@babel/core')
      ? {
          initializesBareFields: !pkg.scripts.some(({ text }) =>
            text.includes('ignore-uninitialized-fields'),
          ),
        }
      : {},

  retireFlow(pkg, setup) {
    const checks = pkg.commands('flow', 'flow-watch', ...PROGRAMS);
    for (const command of checks) retireCommand(pkg, command, checkIn(pkg, setup));
    removeCallsOfEmptied(pkg);
    const isChecked = checks.some((command) => command.argumentsOf('flow')) || pkg.commands('tsc').length > 0;
    if (
      !isChecked &&
      pkg.directory === dirname(setup.tsconfig) &&
      pkg.manifest.get('scripts').isObject &&
      !pkg.manifest.get('scripts', 'typecheck').exists
    )
      pkg.manifest.get('scripts').set('typecheck', checkIn(pkg, setup));
    for (const { value } of pkg.manifest.get('lint-staged').entries) {
      for (const item of value.items.filter(({ text = '' }) => /^flow( |$)/.test(text)))
        if (!item.remove())
          setup.report('flow-left-in-config', item, { what: 'This command', change: 'Remove it.' });
    }
    reportOtherCommands(pkg, setup);
    // A definition that a script reads or writes is the project's own by now.
    const readers = pkg.files
      .filter((path) => (isJavaScriptPath(path) || isTypeScriptPath(path)) && !path.includes('flow-typed'))
      .map((path) => pkg.tree.textOf(path) ?? '')
      .filter((text) => text.includes('flow-typed/'));
    for (const path of pkg.files) {
      const isOwnConfig =
        basename(path) === '.flowconfig' &&
        !/[\\/](__)?(fixtures|templates?)/.test(path.slice(pkg.directory.length));
      const isDefinition =
        isJavaScriptPath(path) &&
        path.includes('flow-typed') &&
        isSurelyDownloaded(path, pkg.tree.textOf(path) ?? '') &&
        !readers.some((text) => text.includes(displayPath(stemOf(path), pkg.directory)));
      if (isOwnConfig || isDefinition || path === join(pkg.directory, 'flow-typed.config.json'))
        setup.write(path, undefined);
    }
    for (const name of PACKAGES) setup.obsolete.add(name);
  },
});
