// Rules of style can object to converted code. Those that newly fail a file are switched off in it, and reported.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createFinding, type Finding } from '../../../core/findings';
import { displayPath } from '../../../disk/paths';
import { readTextFile } from '../../../disk/read';
import { Project } from '../../../project/project';
import { FINDINGS } from '../../findings';
import type { Package } from '../../package';
import type { SetupPlan, Site } from '../../plan';
import { lastLinesOf, runCommand } from '../../run';
import { Toolchain } from '../../toolchain';
import { installedAt } from '../../versions';
import { ESLINT_CONFIG, namedConfigsOf } from './configs';
import type { LintRequest, LintProblem } from './runner';

/** A converted file, by absolute paths. */
export interface LintedFile {
  path: string;
  output: string;
  before?: string | undefined;
}

const TOP = { line: 1, column: 1 };
/** A shebang, and a header such as a licence or Jest's pragmas, which must stay the first comment. */
const HEADER = /^(#!.*\r?\n)?(\/\*(?:(?!\*\/)[^])*\*\/\r?\n(?=\r?\n|import\b)|(?:\/\/.*\r?\n)+(?=\r?\n))?/;

export function withRulesDisabled(text: string, rules: readonly string[]): string {
  const [header = ''] = HEADER.exec(text) ?? [];
  return `${header}/* eslint-disable ${rules.join(', ')} */${text.includes('\r\n') ? '\r\n' : '\n'}${text.slice(header.length)}`;
}

const configsOf = (pkg: Package): string[] =>
  pkg.configs(pkg.configFiles(ESLINT_CONFIG, 'eslint'), 'eslintConfig').map(({ file }) => file.path);

/** The problems by file, or what ESLint said if it could not run. */
async function newProblemsIn(
  request: LintRequest,
  cwd: string,
  signal?: AbortSignal,
): Promise<Map<string, LintProblem[]> | string> {
  const folder = mkdtempSync(join(tmpdir(), 'flowshift-lint-'));
  const exchange = join(folder, 'exchange.json');
  try {
    writeFileSync(exchange, JSON.stringify(request));
    const command = [process.execPath, join(__dirname, 'runner.js'), exchange]
      .map((word) => `"${word}"`)
      .join(' ');
    const { isPassed, output } = await runCommand(command, cwd, signal);
    return isPassed
      ? new Map(JSON.parse(readFileSync(exchange, 'utf8')) as [string, LintProblem[]][])
      : output;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function findingOf({ ruleId, message, line }: LintProblem, output: string, cwd: string): Finding {
  const details = {
    place: `${displayPath(output, cwd)}:${line}`,
    rule: ruleId ?? '',
    message: message.split('\n')[0] ?? '',
  };
  const id = ruleId === null ? 'lint-failed' : 'lint-rule-disabled';
  return createFinding(id, FINDINGS[id], TOP, details);
}

/** Executes the project's ESLint, with its configs and plugins, where that is installed. */
export async function planLint(
  { root, cwd }: Site,
  files: readonly LintedFile[],
  signal?: AbortSignal,
): Promise<SetupPlan> {
  const toolchain = new Toolchain(new Project({ roots: [root] }));
  const plan: SetupPlan = { changes: [], findings: [], added: [], removed: [] };
  const byPackage = new Map<Package, LintedFile[]>();
  for (const file of files.filter(({ output }) => !/\.d\.[cm]?ts$/.test(output))) {
    const pkg = toolchain.packageIn(dirname(file.output)).lineage.find((each) => configsOf(each).length > 0);
    if (pkg)
      byPackage
        .set(pkg, byPackage.get(pkg) ?? [])
        .get(pkg)
        ?.push(file);
  }
  for (const [pkg, own] of byPackage) {
    const [eslint, configs] = [installedAt(pkg.directory, 'eslint'), configsOf(pkg)];
    if (eslint === undefined) continue;
    const requested = own.map(({ path, output, before }) => ({
      path: output,
      ...(before !== undefined && { original: { path, text: before } }),
    }));
    // Of several, each is for other files.
    const [named, another] = new Set(namedConfigsOf(pkg));
    const isFlat = configs.some((path) => path.includes('eslint.config'));
    const found = await newProblemsIn(
      { eslint, isFlat, configFile: another ? undefined : named, files: requested },
      pkg.directory,
      signal,
    );
    if (typeof found === 'string') {
      const message = /^\w*Error.*/m.exec(found)?.[0] ?? lastLinesOf(found, 1);
      plan.findings.push([
        configs[0] ?? '',
        createFinding('lint-failed', FINDINGS['lint-failed'], TOP, { place: 'the converted files', message }),
      ]);
      continue;
    }
    const leastSeverity = pkg.lineage.some((each) =>
      each.commands('eslint').some((command) => command.has('--max-warnings')),
    )
      ? 1
      : 2;
    for (const { path, output } of own) {
      const problems = found.get(output)?.filter(({ severity }) => severity >= leastSeverity) ?? [];
      const firsts = problems.filter(
        ({ ruleId }, index) => problems.findIndex((each) => each.ruleId === ruleId) === index,
      );
      plan.findings.push(
        ...firsts.map((problem): [string, Finding] => [path, findingOf(problem, output, cwd)]),
      );
      const rules = firsts.flatMap(({ ruleId }) => ruleId ?? []).sort();
      const before = rules.length > 0 ? readTextFile(output).text : undefined;
      if (before !== undefined)
        plan.changes.push({
          path: output,
          before,
          after: withRulesDisabled(before, rules),
          tools: ['ESLint'],
        });
    }
  }
  return plan;
}
