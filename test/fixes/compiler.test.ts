import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fixProject, type FixOptions } from '../../fixes';
import { offersBuilds } from '../../fixes/compiler/build';
import { clientAt } from '../../fixes/compiler/verdict';
import { compilerAt } from '../../workflows/steps/project-compiler';
import { REPOSITORY, Sandbox, type Files } from '../support/sandbox';

const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { lib: ['es5'], noEmit: true, ...compilerOptions }, ...rest });

const SIX = {
  version: require('typescript').version,
  installedAt: dirname(require.resolve('typescript/package.json')),
};

async function run(files: Files, options: Partial<FixOptions> = {}) {
  const project = new Sandbox({ 'tsconfig.json': tsconfig(), ...files });
  const result = await fixProject({ tsconfig: project.path('tsconfig.json'), repairs: [], ...options });
  const nameOf = (path: string) => path.replace(`${project.root}/`, '');
  return {
    ...result,
    held: result.held.map(nameOf),
    projectErrors: result.projectErrors.map(nameOf),
    errors: result.files.flatMap(({ path, findings }) =>
      findings.map(({ id, message }) => `${nameOf(path)} ${/^TS\d+/.exec(message) ?? id}`),
    ),
  };
}

/** A package that is loaded in place of a compiler. */
const standIn = (code: string) => ({ version: '5.0.0', installedAt: new Sandbox({ 'index.js': code }).root });

describe('a configuration is read with the defaults of its version', () => {
  const files = {
    'node_modules/@types/stage/index.d.ts': 'declare const stage: string;',
    'a.ts': 'export const name: string = null;\nexport const where = stage;',
  };

  test.each([
    ['4.9.5', []],
    ['5.9.3', []],
    ['6.0.3', ['a.ts TS2322', 'a.ts TS2304']],
    [undefined, ['a.ts TS2322', 'a.ts TS2304']],
  ])('%s', async (version, errors) => {
    const result = await run(files, { version });
    expect(result).toMatchObject({ errors, projectErrors: [], compiler: { isInstalled: false } });
    expect(result.compiler.standsInFor).toBe(version);
  });
});

describe('options that TypeScript 7 refuses', () => {
  const files = {
    'config/base.json': tsconfig({
      target: 'es5',
      module: 'amd',
      moduleResolution: 'node',
      baseUrl: '../src',
      paths: { '@/*': ['parts/*'] },
      esModuleInterop: false,
      downlevelIteration: true,
      importsNotUsedAsValues: 'remove',
      ignoreDeprecations: '5.0',
    }),
    'tsconfig.json': '{ "extends": "./config/base.json", "include": ["src"] }',
    'node_modules/closed/package.json': '{ "exports": {} }',
    'node_modules/closed/deep.d.ts': 'export const c: number;',
    'src/parts/a.ts': 'export const a = 1;',
    'src/b.ts': 'export const b = 1;',
    'src/main.ts': `import { a } from '@/a';\nimport { b } from 'b';\nimport { c } from 'closed/deep';\nexport const all: string[] = [a, b, c];`,
  };

  test.each(['5.4.0', undefined])('keep their meaning for version %s', async (version) => {
    expect(await run(files, { version })).toMatchObject({
      errors: Array(3).fill('src/main.ts TS2322'),
      projectErrors: [],
    });
  });

  test('are errors in a project on 7', async () => {
    const { projectErrors } = await run(
      { 'tsconfig.json': tsconfig({ baseUrl: '.' }), 'a.ts': '' },
      { version: '7.1.0' },
    );
    expect(projectErrors).toEqual([expect.stringContaining("'baseUrl' has been removed")]);
  });
});

describe.each([
  ['the bundled compiler', {}],
  ['an installed one', SIX],
])('%s', (_, compiler) => {
  const composite = { composite: true, noEmit: false, outDir: 'out' };

  test('reads a referenced project from its sources, and leaves its files to it', async () => {
    const files = {
      'tsconfig.json': tsconfig(composite, { include: ['src'], references: [{ path: 'lib' }] }),
      'lib/tsconfig.json': tsconfig(composite),
      'lib/size.ts': 'export const size = 1;\nexport const wrong: string = 1;',
      'src/a.ts': `import { size } from '../lib/size';\nexport const a: string = size;`,
    };
    expect(await run(files, compiler)).toMatchObject({
      held: ['src/a.ts'],
      errors: ['src/a.ts TS2322'],
      projectErrors: [],
    });
  });

  test('reports what no comment can suppress', async () => {
    const files = {
      'tsconfig.json': tsconfig({ declaration: true }),
      'node_modules/broken/index.d.ts': 'export const b: Missing, c: Missing;',
      'a.ts': `import 'broken';\nexport const A = class { private p = 1 };`,
    };
    expect((await run(files, { ...compiler, suppress: true })).projectErrors).toEqual([
      expect.stringMatching(/^node_modules\/broken\/index.d.ts:1:17: TS2304/),
      expect.stringMatching(/^a.ts:2:14: TS4094/),
    ]);
  });

  test('lets a file that is nested too deeply fail alone', async () => {
    const files = {
      'deep.ts': `export const a: unknown = ${'('.repeat(5000)}1${')'.repeat(5000)};`,
      'b.ts': `import { a } from './deep';\nexport const b: string = a;`,
    };
    const result = await run(files, { ...compiler, suppress: true });
    expect(result.files).toMatchObject([{ failure: { kind: 'limit-exceeded' } }, { suppressions: 1 }]);
  });
});

test('the bundled compiler can be run as `tsc` is', () =>
  expect(offersBuilds(clientAt(undefined))).toBe(true));

test('the last check sees files that are only in memory, and emits nothing', async () => {
  const project = new Sandbox({
    'tsconfig.json': tsconfig({ noEmit: false, incremental: true }),
    'gone.ts': 'export {};',
  });
  const overlay = new Map([
    [project.path('gone.ts'), undefined],
    [project.path('new.ts'), "import './gone';\nexport const a: string = 1;"],
  ]);
  const { files } = await fixProject({ tsconfig: project.path('tsconfig.json'), overlay, suppress: true });
  expect(files).toMatchObject([{ path: project.path('new.ts'), suppressions: 2 }]);
  expect(project.list()).toEqual(['gone.ts', 'tsconfig.json']);
});

test('the installed compiler decides the suppressions', async () => {
  const files = { 'a.ts': 'declare function f(a: { b: 1 }): void;\nconst c = {};\nf(c);' };
  const [native, six] = [await run(files, { suppress: true }), await run(files, { ...SIX, suppress: true })];
  expect(native.files[0].after).toContain('@ts-expect-error TS2741');
  expect(six.files[0].after).toContain('@ts-expect-error TS2345');
  expect(six.compiler).toEqual({ version: SIX.version, isInstalled: true });
});

test("a dry run does not execute the project's compiler", () => {
  const project = new Sandbox({
    'node_modules/typescript/package.json': '{ "version": "5.9.3" }',
    'node_modules/typescript/index.js': "require('fs').writeFileSync('executed', '');",
    'tsconfig.json': tsconfig(),
    'a.js': '// @flow\nexport const a: string = null;',
    'b.ts': 'export const b: string = null;',
  });
  for (const command of ['fix', 'migrate']) {
    const { report } = project.runWithReport([command, '--dry-run']);
    expect(report).toMatchObject({ compilers: [{ isInstalled: false }], errors: { found: 0 } });
  }
  expect(project.list()).not.toContain('executed');
});

test('a compiler that is declared and not installed gives its version', () => {
  const project = new Sandbox({
    'package.json': '{ "devDependencies": { "typescript": "^5.4.2" } }',
    'a/b': '',
  });
  expect(compilerAt(project.path('a'))).toEqual({ version: '5.4.2' });
  fs.symlinkSync(join(REPOSITORY, 'node_modules'), project.path('node_modules'));
  expect(compilerAt(project.path('a'))).toEqual(SIX);
});

// Of two merged overloads, that of the later file comes first.
test.each([
  ['6', SIX],
  ['7', {}],
])(
  'TypeScript %s takes the files in the order of its `tsc`, whichever are held in memory',
  async (_, compiler) => {
    const files = {
      'a/box.ts': 'interface Box { get(): string }',
      'b/box.ts': 'interface Box { get(): number } // é',
      'c.ts': 'declare const box: Box;\nconst size: number = box.get(), mode = process.env;',
    };
    expect((await run(files, compiler)).errors).toEqual(['c.ts undeclared-global']);
  },
);

describe('a run ends with a clear error', () => {
  test.each([
    ["throw new Error('odd')", /TypeScript 5.0.0 died: odd\. .*Run the same command again/],
    ['process.exit()', /ended without an answer/],
  ])('if the installed compiler does %s', async (code, message) => {
    await expect(run({ 'a.ts': '' }, standIn(code))).rejects.toThrow(message);
  });

  test("before Node's heap is full", () => {
    const script = `const { checkMemory } = require(${JSON.stringify(join(REPOSITORY, 'dist/fixes/compiler/failure'))});
for (const held = []; ; checkMemory()) held.push(Array(100_000).fill(0.5));`;
    const { stderr } = new Sandbox().exec(process.execPath, ['--max-old-space-size=600', '-e', script]);
    expect(stderr).toMatch(/Memory ran out.*--max-old-space-size=\d+.*goes on from here/);
  });

  const onLinux = process.platform === 'linux' ? test : test.skip;
  onLinux('if the native compiler is killed', async () => {
    const onProgress = () => {
      const children = fs
        .readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8')
        .split(' ')
        .filter(Boolean);
      for (const pid of children)
        if (fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--api'))
          process.kill(Number(pid), 'SIGKILL');
    };
    await expect(run({ 'a.ts': 'let a: 1 = 2;' }, { onProgress })).rejects.toThrow(
      /compiler died.*memory.*goes on from here/,
    );
  });
});

test.each([/^Repairing/, /^Checking with/])('a signal stops a run in the phase %s', async (when) => {
  const controller = new AbortController();
  const reason = new Error('Stop');
  // From a timer, as Ctrl-C comes only when the event loop runs.
  const onProgress = ({ phase }) => void (when.test(phase) && setImmediate(() => controller.abort(reason)));
  const options = { ...SIX, repairs: undefined, suppress: true, signal: controller.signal, onProgress };
  await expect(run({ 'a.ts': 'let a: 1 = 2;' }, options)).rejects.toBe(reason);
});
