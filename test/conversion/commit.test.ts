import fs from 'node:fs';
import { Sandbox, type Files } from '../support/sandbox';

/** Every line but one changes, so git could not follow a rename made together with the conversion. */
const DENSE = `// @flow\nrun();\n${Array.from({ length: 20 }, (_, n) => `export type T${n} = ?mixed;\n`).join('')}`;

test('--commit renames, then converts, and history survives', () => {
  const project = new Sandbox({ 'a.js': DENSE }).commit('Write a');
  expect(project.run(['convert', '--commit']).code).toBe(0);
  expect(project.git('show', '--format=', '--name-status', 'HEAD~')).toBe('R100\ta.js\ta.ts\n');
  expect(project.git('show', '--format=', '--name-status', 'HEAD')).toBe('M\ta.ts\n');
  expect(project.git('log', '--follow', '--format=%s', 'a.ts')).toMatch(/\nWrite a\n$/);
  expect(project.git('blame', '--porcelain', '-L1,1', 'a.ts')).toContain('summary Write a');
  expect(project.git('status', '--porcelain')).toBe('');
  expect(project.run(['convert', '--commit']).code).toBe(0);
  expect(project.git('rev-list', '--count', 'HEAD')).toBe('3\n');
});

test('unrelated changes stay as they are: staged, edited or untracked', () => {
  const project = new Sandbox({
    'src/a.js': DENSE,
    'src/bad.js': '// @flow\n(',
    staged: '1',
    edited: '1',
  }).commit();
  project
    .write({ staged: '2', edited: '2', untracked: '2', 'src/bad.js': '// @flow\n((' })
    .git('add', 'staged');
  const before = project.git('status', '--porcelain');
  expect(project.run(['convert', '.', '--commit'], { cwd: 'src' }).code).toBe(1);
  expect(project.git('status', '--porcelain')).toBe(before);
  expect(project.git('diff', '--no-renames', '--name-only', 'HEAD~2', 'HEAD')).toBe('src/a.js\nsrc/a.ts\n');
});

test('odd names reach git as they are', () => {
  const stems = ['a b', `it's "x"`, '-rf', '$(touch pwned);`x`', ':(top)*', 'new\nline', 'файл/日本語'];
  const project = new Sandbox(
    Object.fromEntries([...stems, 'other'].map((stem) => [`${stem}.js`, `${DENSE}/* ${stem} */`])),
  ).commit();
  const { code } = project.run(['convert', '--commit', '--', ...stems.map((stem) => `${stem}.js`)]);
  const expected = [...stems.map((stem) => `${stem}.ts`), 'other.js'].sort();
  expect([code, project.list()]).toEqual([0, expected]);
  expect(
    project.git('ls-tree', '-r', '-z', '--name-only', 'HEAD').split('\0').filter(Boolean).sort(),
  ).toEqual(expected);
  expect(project.git('status', '--porcelain')).toBe('');
});

test('what would keep git from committing is refused before any change', () => {
  const project = new Sandbox({ 'a.js': DENSE });
  const convert = (env = {}) => project.run(['convert', '--commit', '--force'], { env });
  expect(convert()).toMatchObject({ code: 2, stderr: expect.stringContaining('work tree') });
  project.git('init', '--quiet');
  expect(convert()).toMatchObject({ code: 2, stderr: expect.stringContaining('first commit') });
  project.commit();
  expect(convert({ GIT_AUTHOR_NAME: '' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ident'),
  });
  expect(project.list()).toEqual(['a.js']);
});

describe('the journal of an earlier run', () => {
  const JOURNAL = '.git/flowshift-pending.json';
  /** As release 0.1.0 wrote it. */
  const RELEASED = '{"renames":{"a.js":"a.ts"},"contents":{"a.ts":"d28695f1f9bc204c","a.js":null}}';
  const FLOW = '// @flow\nlet a: mixed;\n';
  const killed = (files: Files) => {
    const project = new Sandbox({ 'a.js': FLOW, 'b.js': DENSE }).commit();
    fs.rmSync(project.path('a.js'));
    return project.write({ [JOURNAL]: RELEASED, ...files });
  };

  test('is finished', () => {
    const project = killed({ 'a.ts': 'let a: unknown;\n', '.git/flowshift-index.lock': '' });
    expect(project.run(['convert', 'a.js', '--commit']).code).toBe(0);
    expect(project.git('show', '--format=', '--name-status', 'HEAD~')).toBe('R100\ta.js\ta.ts\n');
    expect([project.git('status', '-s'), fs.existsSync(project.path(JOURNAL))]).toEqual(['', false]);
  });

  test.each<[string, Files, string]>([
    ['its output was edited since', { 'a.ts': 'edited' }, ' D a.js\n?? a.ts\n'],
    ['the original was removed by hand', {}, ' D a.js\n'],
    ['it is cut short', { [JOURNAL]: RELEASED.slice(0, 20) }, ' D a.js\n'],
    ['it is something else', { [JOURNAL]: 'null' }, ' D a.js\n'],
  ])('neither blocks a run nor commits anything if %s', (_, files, status) => {
    const project = killed(files);
    expect(project.run(['convert', 'b.js', '--commit']).code).toBe(0);
    expect([project.git('status', '-s'), fs.existsSync(project.path(JOURNAL))]).toEqual([status, false]);
  });
});

test("a lock on git's index is named before any change", () => {
  const project = new Sandbox({ 'a.js': DENSE }).commit().write({ '.git/index.lock': '' });
  expect(project.run(['convert', '--commit'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(project.path('.git/index.lock')),
  });
  expect(project.list()).toEqual(['a.js']);
});
