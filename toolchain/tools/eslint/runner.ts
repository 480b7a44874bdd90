// A program of its own, run in the project's folder, since ESLint's plugins go by the working directory.
// It reads a LintRequest from the file that it is given, and writes the new problems there.
import { readFileSync, writeFileSync } from 'node:fs';

export interface LintRequest {
  /** The folder of the project's ESLint. */
  eslint: string;
  isFlat: boolean;
  /** What the project's script gives it with `--config`. */
  configFile?: string | undefined;
  files: { path: string; original?: { path: string; text: string } }[];
}

export interface LintProblem {
  /** Null for a file that cannot be parsed. */
  ruleId: string | null;
  /** 1 is a warning, and 2 an error. */
  severity: number;
  message: string;
  line: number;
}

interface Results {
  messages: LintProblem[];
}

interface Linter {
  lintText(text: string, options: { filePath: string }): Promise<Results[]>;
}

/** Of its three generations, each has one of these. */
interface Library {
  loadESLint?(options: { useFlatConfig: boolean }): Promise<new (options: object) => Linter>;
  ESLint?: new (options: object) => Linter;
  CLIEngine: new (options: object) => { executeOnText(text: string, path: string): { results: Results[] } };
}

async function linterOf({ eslint, isFlat, configFile }: LintRequest): Promise<Linter> {
  const library = require(eslint) as Library;
  const ESLint = (await library.loadESLint?.({ useFlatConfig: isFlat })) ?? library.ESLint;
  if (ESLint) return new ESLint(configFile ? { overrideConfigFile: configFile } : {});
  const engine = new library.CLIEngine(configFile ? { configFile } : {});
  return { lintText: async (text, { filePath }) => engine.executeOnText(text, filePath).results };
}

async function main(exchange: string): Promise<void> {
  const request = JSON.parse(readFileSync(exchange, 'utf8')) as LintRequest;
  const linter = await linterOf(request);
  const lint = async (text: string, filePath: string): Promise<LintProblem[]> =>
    (await linter.lintText(text, { filePath }))[0]?.messages ?? [];
  const found: [string, LintProblem[]][] = [];
  for (const { path, original } of request.files) {
    const problems = (await lint(readFileSync(path, 'utf8'), path)).filter(
      ({ ruleId, severity }) => ruleId !== null || severity === 2,
    );
    // Without Flow's plugin the original may not be readable any more, and then every problem counts as new.
    const before =
      problems.length > 0 && original ? await lint(original.text, original.path).catch(() => []) : [];
    const added = problems.filter(({ message }) => !before.some((each) => each.message === message));
    if (added.length > 0) found.push([path, added]);
  }
  writeFileSync(exchange, JSON.stringify(found));
}

if (require.main === module) void main(process.argv[2] ?? '');
