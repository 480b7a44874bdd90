// Whatever goes wrong, nothing is lost and the message names the cause.
import fs from 'node:fs';
import { MAX_FILE_LENGTH } from '../../core/limits';
import { withFault, type Fault } from '../support/fault';
import { CLI, Sandbox } from '../support/sandbox';

const FLOW = '// @flow\nexport let a: ?string;\n';
const TYPESCRIPT = 'export let a: string | null | undefined;\n';
const ALWAYS = 1e9;

describe('killed before each step', () => {
  const FILES = {
    'lib/a.js': FLOW,
    'lib/a.test.js': '// @flow\n',
    'lib/__snapshots__/a.test.js.snap': 'saved',
    'main.js': "// @flow\nimport { a } from './lib/a.js';\n",
  };

  test.each([
    [
      ['convert', 'lib'],
      ['writeFileSync', 'linkSync', 'renameSync', 'unlinkSync'],
    ],
    [['convert', 'lib', '--commit'], ['spawnSync']],
  ])('%j finishes when run again', (args, calls) => {
    const stateOf = (project: Sandbox) => ({
      files: project.contents(),
      status: project.git('status', '--porcelain'),
      history: project.git('log', '--format=%s %T'),
      leftInGit: fs.readdirSync(project.path('.git')).filter((name) => name.includes('flowshift')),
    });
    const undisturbed = new Sandbox(FILES).commit();
    undisturbed.run(args);
    const expected = stateOf(undisturbed);
    const stride = calls.length === 1 ? 2 : 1;
    let from = 1;
    for (; ; from += stride) {
      const project = new Sandbox(FILES).commit();
      if (!project.run(args, withFault({ calls, from, action: { signal: 'SIGKILL' } })).signal) break;
      const files = project.contents();
      expect(files['lib/a.js'] === FLOW || files['lib/a.ts'] === TYPESCRIPT).toBe(true);
      expect([undefined, TYPESCRIPT]).toContain(files['lib/a.ts']);
      expect(project.run(args)).toMatchObject({ code: 0 });
      expect({ from, ...stateOf(project) }).toEqual({ from, ...expected });
    }
    expect(from).toBeGreaterThan(10);
  });
});

test.each([
  ['converting', { calls: ['openSync'], matching: 'm5.js' }],
  ['writing', { calls: ['linkSync'] }],
])('interrupted while %s', (_, when) => {
  const names = Array.from({ length: 200 }, (_, n) => `m${n}`);
  const project = new Sandbox(Object.fromEntries(names.map((name) => [`${name}.js`, FLOW]))).commit();
  const outcome = project.run(['convert'], withFault({ ...when, action: { signal: 'SIGINT' } }));
  expect(outcome).toMatchObject({ code: 130, stderr: expect.stringContaining('Interrupted') });
  expect(
    project
      .list()
      .map((name) => name.slice(0, -3))
      .sort(),
  ).toEqual(names.toSorted());
  expect(project.list().some((name) => name.endsWith('.js'))).toBe(true);
  expect(project.run(['convert']).code).toBe(0);
  expect(new Set(Object.values(project.contents()))).toEqual(new Set([TYPESCRIPT]));
});

test.each<[string, Fault]>([
  ['no space left', { calls: ['writeFileSync'], action: { error: 'ENOSPC' } }],
  ['read-only', { calls: ['accessSync'], action: { error: 'EROFS' } }],
  ['permission denied', { calls: ['openSync'], matching: '.tmp', action: { error: 'EACCES' } }],
  ['not permitted', { calls: ['unlinkSync'], matching: 'a.js', action: { error: 'EPERM' } }],
  [
    'Cannot read the file',
    { calls: ['openSync'], matching: '/a.js', times: ALWAYS, action: { error: 'EIO' } },
  ],
])('%s', (cause, fault) => {
  const project = new Sandbox({ 'a.js': FLOW, 'b.js': FLOW }).commit();
  expect(project.run(['convert'], withFault(fault))).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(cause),
  });
  expect(project.contents()).toEqual({ 'a.js': FLOW, 'b.ts': TYPESCRIPT });
  expect(project.run(['convert']).code).toBe(0);
  expect(project.list()).toEqual(['a.ts', 'b.ts']);
});

test('a file system without hard links', () => {
  const project = new Sandbox({ 'a.js': FLOW }).commit();
  project.run(['convert'], withFault({ calls: ['linkSync'], action: { error: 'EPERM' } }));
  expect(project.contents()).toEqual({ 'a.ts': TYPESCRIPT });
});

test('a module keeps its name if its importer cannot be updated', () => {
  const files = { 'a.js': FLOW, 'main.js': "require('./a.js');\n" };
  const project = new Sandbox(files).commit();
  expect(
    project.run(['convert'], withFault({ calls: ['renameSync'], action: { error: 'EACCES' } })).code,
  ).toBe(1);
  expect(project.contents()).toEqual(files);
});

test('a worker that dies costs only the file that it died on', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j'];
  const project = new Sandbox(Object.fromEntries(names.map((name) => [`${name}.js`, FLOW]))).commit();
  const fault = withFault({ calls: ['openSync'], matching: '/c.js', inWorker: true, action: { exit: 9 } });
  const { code, report } = project.runWithReport(['convert', '--workers', '2'], fault);
  expect([code, report.summary]).toEqual([1, { converted: 9, skipped: 0, failed: 1 }]);
  expect(report.files[2]?.reason).toContain('worker');
  expect(project.read('c.js')).toBe(FLOW);
  expect(project.run(['convert', '--workers', '2']).code).toBe(0);
});

test('a very large file is kept from the workers, whose heaps are small', () => {
  const project = new Sandbox({ 'a.js': FLOW, 'b.js': FLOW, 'c.js': `${FLOW}// ${'x'.repeat(2_100_000)}\n` });
  const fault = withFault({ calls: ['openSync'], matching: '/c.js', inWorker: true, action: { exit: 9 } });
  const { report } = project.runWithReport(['convert', '--force', '--workers', '2'], fault);
  expect(report.summary).toEqual({ converted: 3, skipped: 0, failed: 0 });
});

test.each([
  ['converted', { calls: ['openSync'], matching: '/b.js' }],
  ['written', { calls: ['linkSync'] }],
])('a file edited while others are %s keeps the edit', (_, when) => {
  const project = new Sandbox({ 'a.js': FLOW, 'b.js': FLOW }).commit();
  const outcome = project.run(['convert'], withFault({ ...when, action: { append: 'a.js' } }));
  expect(outcome).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('a.js was changed during the run'),
  });
  expect(project.contents()).toEqual({ 'a.js': `${FLOW}// edited\n`, 'b.ts': TYPESCRIPT });
});

describe('names that clash', () => {
  test.each(['a.jsx', 'a.ts', 'a.tsx'])('a.js beside %s', (rival) => {
    const files = { 'a.js': FLOW, [rival]: '// @flow\nexport default 1;\n' };
    const project = new Sandbox(files);
    const outcome = project.run(['convert', '--force']);
    expect(outcome).toMatchObject({ code: 1, stdout: expect.stringContaining(`${rival} already exists`) });
    expect(project.contents()).toEqual(files);
  });

  test('a.js beside a.js.flow', () => {
    const project = new Sandbox({ 'a.js': FLOW, 'a.js.flow': 'declare export var a: string;\n' });
    const outcome = project.run(['convert', '--force']);
    expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining('passes over a.d.ts') });
    expect(project.contents()).toEqual({
      'a.ts': TYPESCRIPT,
      'a.d.ts': expect.stringContaining('a: string'),
    });
  });

  test('a link in the place of the output is not written through', () => {
    const [project, outside] = [new Sandbox({ 'a.js': FLOW }), new Sandbox()];
    fs.symlinkSync(outside.path('new.ts'), project.path('a.ts'));
    expect(project.run(['convert', '--force']).code).toBe(1);
    expect([project.list(), outside.list()]).toEqual([['a.js'], []]);
  });
});

test('files past the limits are refused, and the next file is converted', () => {
  const project = new Sandbox({
    'deep.js': `// @flow\ntype A = ${'['.repeat(5000)}${']'.repeat(5000)};\n`,
    'huge.js': `// @flow\n${' '.repeat(MAX_FILE_LENGTH)}`,
    'next.js': FLOW,
  });
  const { code, report } = project.runWithReport(['convert', '--force']);
  expect([code, report.files.map(({ findings }) => findings[0]?.id)]).toEqual([
    1,
    ['limit-exceeded', 'limit-exceeded', undefined],
  ]);
  expect(project.list()).toEqual(['deep.js', 'huge.js', 'next.ts']);
});

test('a commit that cannot be signed gives a report and the way on', () => {
  const project = new Sandbox({ 'a.js': FLOW }).commit();
  project.git('config', 'commit.gpgsign', 'true');
  project.git('config', 'gpg.program', 'false');
  const { code, stderr, report } = project.runWithReport(['convert', '--commit']);
  expect([code, report.summary.converted]).toEqual([1, 1]);
  expect(stderr).toMatch(/^flowshift: .*failed to sign.*\n.*same command again.*\n$/);
  project.git('config', 'commit.gpgsign', 'false');
  expect(project.run(['convert', '--commit']).code).toBe(0);
  expect([project.git('status', '-s'), project.git('rev-list', '--count', 'HEAD')]).toEqual(['', '3\n']);
});

test('an error that nothing expects has no stack, unless it is asked for', () => {
  const project = new Sandbox({ 'a.js': FLOW }).commit();
  const { env } = withFault({ calls: ['renameSync'], matching: 'pending', action: { error: 'EIO' } });
  const { code, stderr } = project.run(['convert', '--commit'], { env });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^flowshift: EIO\.\nEvery file is whole\..*\n$/)]);
  const debugging = { env: { ...env, FLOWSHIFT_DEBUG: '1' } };
  expect(project.run(['convert', '--commit'], debugging).stderr).toContain('    at ');
});

(process.platform === 'linux' ? test : test.skip)('a parser without memory does not blame the file', () => {
  const project = new Sandbox({ 'a.js': FLOW, 'b.js': 'let b: ?string;\n' });
  const limited = 'ulimit -v 4000000; exec "$0" "$1" convert --dry-run';
  const { code, stdout } = project.exec('sh', ['-c', limited, process.execPath, CLI]);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/could not reserve memory[^]*2 failed/)]);
});

test('an output that git ignores gets a finding, unless it is committed', () => {
  const files = { '.gitignore': '*.d.ts\n', 'flow-typed/g.js': 'declare var G: number;\n' };
  const { report } = new Sandbox(files).commit().runWithReport(['convert']);
  expect(report.files).toMatchObject([{ findings: [{ id: 'ignored-output' }] }]);
  const project = new Sandbox(files).commit();
  expect(project.runWithReport(['convert', '--commit']).report.files).toMatchObject([{ findings: [] }]);
  expect(project.git('ls-files', 'flow-typed')).toBe('flow-typed/g.d.ts\n');
});
