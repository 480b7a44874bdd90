import fs from 'node:fs';
import { CLI, Sandbox } from '../support/sandbox';

const FLOW = '// @flow\nexport let a: ?string;\n';
const TYPESCRIPT = 'export let a: string | null | undefined;\n';
const BROKEN = '// @flow\nlet a = 1;\nlet b: = 2;\n';

describe('in place', () => {
  test('picks each extension, and keeps file modes', () => {
    const project = new Sandbox({
      'a.js': FLOW,
      'b.jsx': FLOW,
      'c.js': '// @flow\nexport const c = <br />;\n',
      'd.mjs': FLOW,
      'e.cjs': '// @flow\nlet e: ?string;\n',
      'f.js.flow': 'declare export var f: number;\n',
      'flow-typed/g.js': 'declare var g: number;\n',
    });
    fs.chmodSync(project.path('a.js'), 0o751);
    expect(project.commit().run(['convert']).code).toBe(0);
    expect(project.list()).toEqual([
      'a.ts',
      'b.ts',
      'c.tsx',
      'd.mts',
      'e.cts',
      'f.d.ts',
      'flow-typed/g.d.ts',
    ]);
    expect(project.read('a.ts')).toBe(TYPESCRIPT);
    expect(fs.statSync(project.path('a.ts')).mode & 0o777).toBe(0o751);
  });

  test('a syntax error gives its place and exit code 1, and the others are converted', () => {
    const project = new Sandbox({ 'src/a.js': FLOW, 'src/bad.js': BROKEN, 'src/plain.js': 'run();\n' });
    const { code, stdout, report } = project.runWithReport(['convert', 'src', '--force']);
    expect(code).toBe(1);
    expect(stdout).toContain('src/bad.js:3:8');
    expect(report).toMatchObject({
      version: 1,
      summary: { converted: 1, skipped: 1, failed: 1 },
      files: [
        { path: 'src/a.js', output: 'src/a.ts', status: 'converted', findings: [] },
        { path: 'src/bad.js', status: 'failed', findings: [{ id: 'syntax-error', line: 3, column: 8 }] },
        { path: 'src/plain.js', status: 'skipped', reason: expect.stringContaining('--all') },
      ],
    });
    expect(project.contents()).toEqual({
      'src/a.ts': TYPESCRIPT,
      'src/bad.js': BROKEN,
      'src/plain.js': 'run();\n',
    });
  });

  test.each([['.'], ['a.js'], ['*.js']])('converting %s again changes nothing', (path) => {
    const project = new Sandbox({ 'a.js': FLOW }).commit();
    expect([project.run(['convert', path]).code, project.run(['convert', path]).code]).toEqual([0, 0]);
    expect(project.contents()).toEqual({ 'a.ts': TYPESCRIPT });
  });

  test('a repeatable flag does not swallow the paths after it', () => {
    const project = new Sandbox({ 'a.js': FLOW, 'b.js': FLOW, '10/c.js': FLOW });
    project.run(['convert', '--force', '--ignore', 'b.js', '10']);
    expect(project.list()).toEqual(['10/c.ts', 'a.js', 'b.js']);
  });
});

describe('the git guard', () => {
  test('refuses outside a work tree', () => {
    const project = new Sandbox({ 'a.js': FLOW });
    expect(project.run(['convert'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
    expect(project.list()).toEqual(['a.js']);
  });

  test.each<[string, (project: Sandbox) => unknown]>([
    ['edited', (project) => project.write({ 'a.js': `${FLOW}\n` })],
    ['staged', (project) => project.write({ 'a.js': `${FLOW}\n` }).git('add', '.')],
    ['untracked', (project) => project.git('rm', '--cached', 'a.js')],
    ['hidden from git', (project) => project.git('update-index', '--assume-unchanged', 'a.js')],
  ])('refuses a file that is %s, before any change', (_, spoil) => {
    const project = new Sandbox({ 'a.js': FLOW, 'b.js': FLOW }).commit();
    spoil(project);
    expect(project.run(['convert'])).toMatchObject({ code: 2, stderr: expect.stringContaining('  a.js\n') });
    expect(project.list()).toEqual(['a.js', 'b.js']);
    expect(project.run(['convert', '--force']).code).toBe(0);
  });

  test('does not mind changes to files that it leaves alone', () => {
    const project = new Sandbox({ 'src/a.js': FLOW, 'b.js': FLOW }).commit();
    project.write({ 'src/plain.js': 'run();\n', 'b.js': `${FLOW}\n` });
    expect(project.run(['convert', '.'], { cwd: 'src' }).code).toBe(0);
  });
});

test('--dry-run gives the report of the real run, and writes nothing', () => {
  const files = { 'a.js': FLOW, 'bad.js': BROKEN, 'taken.js': FLOW, 'taken.ts': '' };
  const project = new Sandbox(files);
  const dry = project.runWithReport(['convert', '--dry-run']);
  expect(project.contents()).toEqual(files);
  const real = project.runWithReport(['convert', '--force']);
  expect([dry.code, dry.report]).toEqual([real.code, real.report]);
});

test('--diff prints a patch that does what the run does', () => {
  const files = {
    'lib/a b.js': FLOW,
    'lib/é.js': 'let a: number',
    'use.js': "// @flow\nimport { a } from './lib/a b.js';\n",
  };
  const [patched, converted] = [new Sandbox(files).commit(), new Sandbox(files).commit()];
  const { stdout } = patched.run(['convert', 'lib', '--dry-run', '--diff']);
  expect(patched.exec('git', ['apply'], { input: stdout })).toMatchObject({ code: 0 });
  converted.run(['convert', 'lib']);
  expect(patched.contents()).toEqual(converted.contents());
});

test('a closed pipe is no error', () => {
  const project = new Sandbox({ 'a.js': FLOW + 'var b: ?number;\n'.repeat(10_000) });
  const script = 'set -o pipefail; "$0" "$1" convert --dry-run --diff | head -1';
  expect(project.exec('bash', ['-c', script, process.execPath, CLI])).toMatchObject({ code: 0, stderr: '' });
});

test('--out-dir mirrors the folder, needs no git, and overwrites nothing', () => {
  const project = new Sandbox({ 'src/a.js': FLOW, 'src/deep/b.js': FLOW, 'out/a.ts': 'mine' });
  expect(project.run(['convert', 'src', '--out-dir', 'out']).code).toBe(1);
  expect(project.contents()).toEqual({
    'src/a.js': FLOW,
    'src/deep/b.js': FLOW,
    'out/a.ts': 'mine',
    'out/deep/b.ts': TYPESCRIPT,
  });
});

test('--only leaves a file that still holds Flow under its name, and --skip can finish it', () => {
  const project = new Sandbox({ 'a.js': '// @flow\nexport type A = {| a: ?string |};\n' });
  expect(project.run(['convert', '--force', '--only', 'maybe-types']).code).toBe(0);
  expect(project.contents()).toEqual({
    'a.js': '// @flow\nexport type A = {| a: string | null | undefined |};\n',
  });
  expect(project.run(['convert', '--force', '--skip', 'maybe-types,enums']).code).toBe(0);
  expect(project.contents()).toEqual({ 'a.ts': 'export type A = { a: string | null | undefined };\n' });
});

test('--fail-on compares severities', () => {
  const project = new Sandbox({
    'a.js': '// @flow\nexport enum A { B }\n',
    'b.js': '// @flow\nexport type B = { -b: 1 };\n',
  });
  const codeOf = (path: string, severity: string) =>
    project.run(['convert', path, '--dry-run', '--fail-on', severity]).code;
  expect([codeOf('a.js', 'info'), codeOf('a.js', 'untranslatable'), codeOf('b.js', 'approximate')]).toEqual([
    1, 0, 1,
  ]);
});

describe('--prettier', () => {
  test("follows the project's config, but not its Flow parser, and leaves templates alone", () => {
    const project = new Sandbox({
      '.prettierrc': '{ "semi": false, "parser": "flow" }',
      '.prettierignore': 'raw.ts\n',
      'a.js': '// @flow\nexport const a   = (css`a{b:c}`: mixed);\n',
      'raw.js': '// @flow\nlet   a;\n',
    });
    expect(project.run(['convert', '--force', '--prettier']).code).toBe(0);
    expect(project.read('a.ts')).toBe('export const a = css`a{b:c}` as unknown\n');
    expect(project.read('raw.ts')).toBe('let   a;\n');
  });

  test('formatting that changes the program is dropped, with a finding', () => {
    const project = new Sandbox({
      '.prettierrc': '{ "plugins": ["./wrong.mjs"] }',
      'wrong.mjs': `const parse = () => ({ type: 'all' });
export const parsers = { typescript: { parse, astFormat: 'wrong', locStart: () => 0, locEnd: () => 0 } };
export const printers = { wrong: { print: () => 'export let a = 1;' } };\n`,
      'a.js': FLOW,
    });
    const { report } = project.runWithReport(['convert', 'a.js', '--force', '--prettier']);
    expect(report.files[0]?.findings).toMatchObject([
      { id: 'not-formatted', message: expect.stringContaining('run the same') },
    ]);
    expect(project.read('a.ts')).toBe(TYPESCRIPT);
  });
});

test('workers give what the main thread gives', () => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [
      `m${n}.js`,
      `// @flow\nimport type { T${(n + 1) % 12} as Next } from './m${(n + 1) % 12}';\nexport type T${n} = {| k${n}: 1 |};\nexport type U = {| ...Next, k3: 2 |};\n`,
    ]),
  );
  const [alone, pooled] = ['1', '3'].map((workers) => {
    const project = new Sandbox({ ...files, 'bad.js': BROKEN });
    return [project.runWithReport(['convert', '--force', '--workers', workers]).report, project.contents()];
  });
  expect(pooled).toEqual(alone);
  expect(alone?.[1]).toMatchObject({ 'm2.ts': expect.stringContaining('Omit<') });
});

describe('standard input', () => {
  test('only the code goes to standard output, with or without a pragma', () => {
    const project = new Sandbox();
    expect(project.run(['convert', '-'], { input: 'export let a: ?string;\n' })).toMatchObject({
      code: 0,
      stdout: TYPESCRIPT,
    });
    expect(project.list()).toEqual([]);
  });

  test('a syntax error gives its place, and no code', () => {
    const outcome = new Sandbox().run(['convert', '-'], { input: BROKEN });
    expect(outcome).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('<stdin>:3:8') });
  });

  test('--stdin-path finds its imports', () => {
    const project = new Sandbox({ 'src/b.js': FLOW });
    const { stdout } = project.run(['convert', '-', '--stdin-path', 'src/a.js'], {
      input: "import './b.js';\n",
    });
    expect(stdout).toBe("import './b';\n");
  });
});
