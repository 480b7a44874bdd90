// Temporary projects, and the built command line run in them.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import type { JsonReport } from '../../report';

export const REPOSITORY = join(__dirname, '..', '..');
export const CLI = join(REPOSITORY, 'dist', 'cli', 'main.js');

export type Files = Record<string, string | Buffer>;

export interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  /** Relative to the project. */
  cwd?: string;
}

export interface Outcome {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

const made: string[] = [];
afterAll(() => made.forEach((directory) => fs.rmSync(directory, { recursive: true, force: true })));

function temporaryFolder(): string {
  const directory = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'flowshift-')));
  made.push(directory);
  return directory;
}

/** Nothing of the user's own git or colour settings. */
export const ENVIRONMENT = {
  ...process.env,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  // Flow writes its library there anew on each run, so a run of another test file would read it half written.
  FLOW_TEMP_DIR: join(temporaryFolder(), 'flow'),
};

export class Sandbox {
  readonly root = temporaryFolder();

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** Every regular file outside .git and node_modules, sorted. */
  list(directory = this.root): string[] {
    return fs
      .readdirSync(directory, { withFileTypes: true })
      .filter(({ name }) => name !== '.git' && name !== 'node_modules')
      .flatMap((entry) => {
        const path = join(directory, entry.name);
        if (entry.isDirectory()) return this.list(path);
        return entry.isFile() ? [relative(this.root, path)] : [];
      })
      .sort();
  }

  /** The text of every file, by name. */
  contents(): Record<string, string> {
    return Object.fromEntries(this.list().map((name) => [name, this.read(name)]));
  }

  /** Lets the project use the packages that flowshift is developed with, such as `@types/react`. */
  linkNodeModules(): this {
    fs.symlinkSync(fs.realpathSync(join(REPOSITORY, 'node_modules')), this.path('node_modules'));
    return this;
  }

  git(...args: string[]): string {
    return execFileSync('git', args, { cwd: this.root, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' });
  }

  /** Commits everything, in a new repository if there is none. */
  commit(message = 'Start'): this {
    if (!fs.existsSync(this.path('.git'))) this.git('init', '--quiet');
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this;
  }

  exec(command: string, args: string[], { input, env, cwd = '.' }: RunOptions = {}): Outcome {
    const { status, signal, stdout, stderr } = spawnSync(command, args, {
      cwd: this.path(cwd),
      env: { ...ENVIRONMENT, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
      input,
    });
    return { code: status, signal, stdout, stderr };
  }

  /** Runs `flowshift` with these arguments. */
  run(args: string[], options?: RunOptions): Outcome {
    return this.exec(process.execPath, [CLI, ...args], options);
  }

  /** The same, with the JSON report, which is written outside the project. */
  runWithReport([command = '', ...args]: string[], options?: RunOptions): Outcome & { report: JsonReport } {
    const elsewhere = new Sandbox();
    const outcome = this.run([command, '--report', elsewhere.path('report.json'), ...args], options);
    if (elsewhere.list().length === 0) throw new Error(`No report was written:\n${outcome.stderr}`);
    return { ...outcome, report: JSON.parse(elsewhere.read('report.json')) };
  }
}
