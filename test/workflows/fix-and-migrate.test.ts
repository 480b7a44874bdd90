import { join } from 'node:path';
import { Sandbox, REPOSITORY } from '../support/sandbox';

const TSCONFIG =
  '{\n  // Kept small, for speed.\n  "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] }\n}\n';
const UNTYPED = 'export const half = (n) => n / 2;\n';
const TYPED = 'export const half = (n: number) => n / 2;\n';
const WRONG = "export const n: number = 'a';\n";

const tsc = (project: Sandbox) =>
  project.exec(process.execPath, [join(REPOSITORY, 'node_modules/typescript/bin/tsc')]);

describe('fix', () => {
  test('changes and reports only the folder that it is given, and keeps the encoding', () => {
    const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const outside = "import 'untyped';\nexport function greet(name: string, title: unknown) {}\n" + UNTYPED;
    const project = new Sandbox({
      'tsconfig.json': TSCONFIG,
      'in/a.ts': utf16(UNTYPED),
      'in/b.ts': "import { greet } from '../out/c';\ngreet('a');\n",
      'out/c.ts': outside,
    }).commit();
    const { code, report } = project.runWithReport(['fix', 'in', '--suppress']);
    expect(code).toBe(0);
    expect(report.files.map(({ path, status }) => [path, status])).toEqual([
      ['in/a.ts', 'converted'],
      ['in/b.ts', 'converted'],
    ]);
    expect(project.git('status', '--porcelain')).toBe(' M in/a.ts\n M in/b.ts\n');
    expect(project.read('in/a.ts')).toBe(utf16(TYPED).toString());
    expect(project.read('in/b.ts')).toContain('// @ts-expect-error TS2554 (flowshift)');
  });

  test('with --dry-run shows the patch, reports what remains and writes nothing', () => {
    const project = new Sandbox({
      'config/app.json': TSCONFIG.replace('{', '{ "include": ["../src"],'),
      'src/a.ts': UNTYPED + WRONG,
    });
    const before = project.contents();
    const { code, stdout } = project.run([
      'fix',
      '-p',
      'config/app.json',
      '--dry-run',
      '--diff',
      '--fail-on',
      'untranslatable',
    ]);
    expect(code).toBe(1);
    expect(stdout).toContain(`+${TYPED}`);
    expect(stdout).toMatch(/src\/a\.ts:2:14 +TS2322/);
    expect(project.contents()).toEqual(before);
  });

  test('fails a file with a syntax error, and repairs the others', () => {
    const project = new Sandbox({
      'tsconfig.json': TSCONFIG,
      'a.ts': UNTYPED,
      'b.ts': 'let a;\nlet = = 1;\n',
    });
    const { code, report } = project.runWithReport(['fix', '--force', '--suppress']);
    expect(code).toBe(1);
    expect(report.files[1]).toMatchObject({ status: 'failed', findings: [{ id: 'syntax-error', line: 2 }] });
    expect(project.contents()).toMatchObject({ 'a.ts': TYPED, 'b.ts': 'let a;\nlet = = 1;\n' });
  });

  test.each([
    ['without a tsconfig', {}, ['--force'], 'flowshift init'],
    [
      'with a broken tsconfig',
      { 'tsconfig.json': '{ "compilerOptions": { "strcit": true } }' },
      ['--force'],
      'strcit',
    ],
    ['with -p naming nothing', {}, ['--force', '-p', 'other.json'], 'other.json'],
    ['outside git', { 'tsconfig.json': TSCONFIG }, [], 'git work tree'],
  ])('refuses %s', (_, files, args, cause) => {
    const project = new Sandbox({ 'a.ts': UNTYPED, ...files });
    expect(project.run(['fix', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
    expect(project.read('a.ts')).toBe(UNTYPED);
  });

  test('refuses to change a file that is not committed', () => {
    const project = new Sandbox({ 'tsconfig.json': TSCONFIG }).commit().write({ 'a.ts': UNTYPED });
    expect(project.run(['fix'])).toMatchObject({ code: 2, stderr: expect.stringContaining('a.ts') });
    expect(project.read('a.ts')).toBe(UNTYPED);
  });
});

describe('migrate', () => {
  const FILES = {
    'src/count.js': `// @flow
function lengthOf(word) {
  return word.length;
}
export function measure(words: Array<string>): mixed {
  const sizes = {};
  try {
    words.forEach((word) => { sizes[word] = lengthOf(word); });
  } catch (problem) {
    return problem.stack;
  }
  return sizes;
}
`,
    'src/save.js': `// @flow
// $FlowExpectedError[incompatible-type] older files hold a word here
export const level: number = 'first';

// $FlowFixMe[method-unbinding]
export const now: () => number = Date.now;

// eslint-disable-next-line flowtype/no-weak-types
export const rest: any = {};
`,
    'src/Panel.js': `// @flow
import * as React from 'react';
const Dial = (props: {turn: number}): React.Node => <b>{props.turn}</b>;
export const Panel = (): React.Node => (
  <div>
    {/* $FlowFixMe[incompatible-type] */}
    <Dial turn="far" />
  </div>
);
`,
  };

  test('gives a green strict build and one report, as its dry run foretold, and then changes nothing', () => {
    const project = new Sandbox({ ...FILES, '.gitignore': 'node_modules\n' }).linkNodeModules().commit();
    const planned = project.runWithReport(['migrate', '--dry-run']);
    expect(project.git('status', '--porcelain')).toBe('');

    const { code, stdout, report } = project.runWithReport(['migrate']);
    expect(code).toBe(0);
    expect(report.files).toEqual(planned.report.files);
    expect(report.summary).toEqual({ converted: 3, skipped: 0, failed: 0 });
    expect(
      report.files.map(({ path, findings }) => [path, findings.map(({ id, line }) => `${id} ${line}`)]),
    ).toEqual([
      ['src/Panel.js', ['suppressed-error 7']],
      ['src/count.js', ['explicit-any 9']],
      ['src/save.js', ['suppressed-error 3']],
    ]);
    expect(stdout).toContain('Repairs: 3 (catch-variables 1, empty-objects 1, parameter-types 1).');
    expect(stdout).toMatch(/Suppressions left: 2, in 2 files\.\n +By folder: src 2/);
    expect(project.read('src/count.ts')).toMatch(
      /\(word: string\)[^]*sizes: Record<string, number>[^]*\(problem: any\)/,
    );
    expect(project.read('src/Panel.tsx')).toMatch(
      /\{\/\* @ts-expect-error TS2322 \(flowshift\).* \*\/\}\n +<Dial/,
    );
    expect(project.read('src/save.ts'))
      .toBe(`// @ts-expect-error TS2322 (flowshift): older files hold a word here -- Type 'string' is not assignable to type 'number'.
export const level: number = 'first';

export const now: () => number = Date.now;

export const rest: any = {};
`);
    expect(tsc(project)).toMatchObject({ code: 0, stdout: '' });

    const migrated = project.contents();
    expect(project.run(['migrate']).code).toBe(0);
    expect(project.contents()).toEqual(migrated);
  });

  test('formats before it suppresses, and commits each step', () => {
    const project = new Sandbox({
      '.prettierrc': '{ "printWidth": 30, "semi": false }',
      'tsconfig.json': TSCONFIG,
      '.gitignore': 'node_modules\n',
      'a.js': "// @flow\nexport const sizes: number[] = [1000000, 2000000, 3000000, 'four'];\n",
    })
      .linkNodeModules()
      .commit();
    expect(project.run(['migrate', '--commit']).code).toBe(0);
    expect(project.read('a.ts')).toMatch(/3000000,\n +\/\/ @ts-expect-error TS2322 .*\n +"four",\n *\]\n$/);
    expect(project.git('status', '--porcelain')).toBe('');
    expect(project.git('rev-list', '--count', 'HEAD')).toBe('4\n');
    expect(project.read('tsconfig.json')).toBe(TSCONFIG);
  });

  test('formats again where comments came and went, unless that could part one from its error', () => {
    const project = new Sandbox({
      '.prettierrc': '{}',
      'tsconfig.json': TSCONFIG,
      'gone.js': `// @flow
export const pick = (a: boolean): number =>
  a
    ? // $FlowFixMe
      1
    : 2;
export const n: number = 'a';
`,
      'moved.js': `// @flow
export const text = String(
  (JSON.parse<string>({ theFirstOfItsOptions: 1, theSecondOfItsOptions: 2, theThirdOfItsOptions: 3 }): { a: 1 }).a,
);
`,
      // Each run of Prettier moves a comment that follows `is`.
      'restless.js': `// @flow
export function isShape(value: any): value is MissingRoundShape.Type | MissingSquareShape.Type | MissingOvalShape.Type {
  return value.sides > 0;
}
`,
    }).linkNodeModules();
    const { report } = project.runWithReport(['migrate', '--force']);
    const prettier = join(REPOSITORY, 'node_modules/prettier/bin/prettier.cjs');
    expect(project.exec(process.execPath, [prettier, '-l', '*.ts']).stdout).toBe('moved.ts\nrestless.ts\n');
    const reported = report.files.filter(({ findings }) => findings.some(({ id }) => id === 'layout-kept'));
    expect(reported.map(({ path }) => path)).toEqual(['moved.js', 'restless.js']);
    expect(project.read('gone.ts')).toMatch(/\? 1[^]*@ts-expect-error/);
    expect(tsc(project)).toMatchObject({ code: 0, stdout: '' });
  });

  test('formats the declarations that it generates, and a second run leaves them so', () => {
    const project = new Sandbox({
      '.prettierrc': '{ "printWidth": 30, "semi": false }',
      'tsconfig.json': TSCONFIG,
      'a.js': '// @flow\nexport const present = (all: Array<?string>): string[] => all.filter(Boolean);\n',
    }).linkNodeModules();
    expect(project.run(['migrate', '--force']).code).toBe(0);
    const prettier = join(REPOSITORY, 'node_modules/prettier/bin/prettier.cjs');
    expect(project.exec(process.execPath, [prettier, '--check', 'flowshift-env.d.ts']).code).toBe(0);
    const formatted = project.read('flowshift-env.d.ts');
    expect(project.run(['fix', '--force']).code).toBe(0);
    expect(project.read('flowshift-env.d.ts')).toBe(formatted);
  });

  test.each([
    ['outside git', {}, []],
    ['with a broken tsconfig', { 'tsconfig.json': '{ "compilerOptions": ' }, ['--force']],
    ['a folder that does not exist', {}, ['nowhere', '--force']],
  ])('refuses %s before any change', (_, files, args) => {
    const project = new Sandbox({ ...FILES, ...files });
    const before = project.contents();
    expect(project.run(['migrate', ...args]).code).toBe(2);
    expect(project.contents()).toEqual(before);
  });
});
