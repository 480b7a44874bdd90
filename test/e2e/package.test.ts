// The package as people get it: packed or from git, and installed outside this checkout.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Sandbox, REPOSITORY, type Outcome } from '../support/sandbox';

const FLOW =
  '// @flow\nexport function greet(name: ?string, times) {\n  return String(name).repeat(times);\n}\ngreet("a", 2);\n';
const NPM_FLAGS = ['--no-audit', '--no-fund', '--prefer-offline'];
const INSTALL_TIMEOUT = 900_000;

function succeeded(outcome: Outcome): string {
  if (outcome.code !== 0) throw new Error(`Exit code ${outcome.code}\n${outcome.stdout}${outcome.stderr}`);
  return outcome.stdout;
}

/** The files of the checkout as they are now, with no build and no dependencies, in a repository of their own. */
function copyOfCheckout(): Sandbox {
  const copy = new Sandbox();
  const names = copy
    .git('-C', REPOSITORY, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0');
  for (const name of names.filter((each) => each && fs.existsSync(join(REPOSITORY, each)))) {
    fs.mkdirSync(dirname(copy.path(name)), { recursive: true });
    fs.copyFileSync(join(REPOSITORY, name), copy.path(name));
  }
  return copy.commit();
}

const SOURCES = {
  'npm pack'() {
    const copy = copyOfCheckout().linkNodeModules();
    succeeded(copy.exec('npm', ['pack']));
    return copy.path(copy.list().find((name) => name.endsWith('.tgz'))!);
  },
  'a git URL': () => `git+file://${copyOfCheckout().root}`,
};

describe.each(Object.entries(SOURCES))('installed from %s', (_, source) => {
  const home = new Sandbox({ 'package.json': '{ "private": true }' });
  const bin = (name: string) => home.path(`node_modules/.bin/${name}`);
  beforeAll(() => void succeeded(home.exec('npm', ['install', ...NPM_FLAGS, source()])), INSTALL_TIMEOUT);

  test('flowshift migrate gives a project that compiles', () => {
    const project = new Sandbox({ '.flowconfig': '', '.prettierrc': '{}', 'src/greet.js': FLOW }).commit();
    succeeded(project.exec(bin('flowshift'), ['migrate']));
    expect(project.read('src/greet.ts')).toContain('name: string | null | undefined');
    succeeded(project.exec(bin('tsc'), ['--noEmit']));
  });

  test('every part that is loaded late is there', () => {
    const project = new Sandbox({
      '.gitignore': 'x',
      'a.js': `${FLOW}import './b.js';\n`,
      'b.js': FLOW,
      'c.js': FLOW,
    });
    const reports = ['json', 'md', 'csv', 'sarif', 'html'].map((extension) => `report.${extension}`);
    const flags = [
      '--force',
      '--diff',
      '--prettier',
      '--workers',
      '2',
      ...reports.map((name) => `--report=${name}`),
    ];
    succeeded(project.exec(bin('flowshift'), ['convert', '[ac].js', ...flags]));
    expect(project.list()).toEqual(['.gitignore', 'a.ts', 'b.d.ts', 'b.js', 'c.ts', ...reports].sort());
    expect(succeeded(project.exec(bin('flowshift'), ['status']))).toContain('Flow');
    expect(project.exec(bin('flowshift'), ['stats']).stderr).toContain('Did you mean status?');
  });

  test('the library works, and has types', () => {
    home.write({
      'use.mts': `import { convertSource } from 'flowshift';
const { code } = convertSource('let a: mixed;');
// @ts-expect-error
code satisfies number;
if (code !== 'let a: unknown;') throw new Error(code);\n`,
    });
    succeeded(home.exec(bin('tsc'), ['--strict', '--module', 'node20', '--skipLibCheck', 'use.mts']));
    succeeded(home.exec(process.execPath, ['use.mjs']));
  });

  test('its workflows print nothing, give their files, and can be aborted', () => {
    const project = new Sandbox({ '.flowconfig': '', 'package.json': '{}', 'src/greet.js': FLOW }).commit();
    home.write({
      'workflows.mjs': `import assert from 'node:assert';
import { fixPaths, migrate, setup, sync } from 'flowshift';
const cwd = process.argv[2];
const controller = new AbortController();
const stopping = { cwd, dryRun: true, signal: controller.signal, onProgress: () => controller.abort('stop') };
for (const workflow of [migrate, setup, sync]) await assert.rejects(workflow('.', stopping), (reason) => reason === 'stop');
const outputsOf = ({ files }) => files.flatMap(({ output }) => output ?? []);
assert.deepEqual(outputsOf(await setup('.', { cwd, commit: true })), ['package.json', 'tsconfig.json']);
assert.deepEqual(outputsOf(await migrate('.', { cwd, commit: true })), ['src/greet.ts']);
await assert.rejects(fixPaths([], stopping), (reason) => reason === 'stop');
assert.deepEqual((await fixPaths(['src'], { cwd })).files.map(({ path }) => path), ['src/greet.ts']);
assert.deepEqual((await sync('.', { cwd, check: true })).files, []);\n`,
    });
    expect(home.exec(process.execPath, ['workflows.mjs', project.root])).toMatchObject({
      code: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('a transform runs under the stock jscodeshift', () => {
    home.write({ 'src/a.js': 'let a: ?string;\n' });
    const transform = 'node_modules/flowshift/dist/transforms/maybe-types.js';
    succeeded(home.exec(bin('jscodeshift'), ['-t', transform, 'src/']));
    expect(home.read('src/a.js')).toBe('let a: string | null | undefined;\n');
  });
});
