// A run sees the files that git sees.
import fs from 'node:fs';
import { Sandbox } from '../support/sandbox';

const FLOW = '// @flow\nlet a: ?string;\n';
const flowFiles = (...names: string[]) => Object.fromEntries(names.map((name) => [name, FLOW]));

function expectToAgreeWithGit(project: Sandbox, expected: string[], env = {}) {
  const listed = project.exec('git', ['ls-files', '-co', '--exclude-standard', '*.js'], { env }).stdout;
  expect(listed.trim().split('\n').sort()).toEqual(expected);
  const { report } = project.runWithReport(['convert', '--dry-run'], { env });
  expect(report.files.map(({ path }) => path)).toEqual(expected);
}

test('no rule applies to a tracked file, and its neighbours stay ignored', () => {
  const project = new Sandbox(flowFiles('a.gen.js', 'src/lib/deep/b.js')).commit().write({
    '.gitignore': 'lib\n*.gen.js\n',
    'src/lib/.gitignore': '!c.js\n',
    ...flowFiles('b.gen.js', 'src/lib/c.js', 'src/lib/deep/d.js', 'src/lib/other/e.js'),
  });
  expectToAgreeWithGit(project, ['a.gen.js', 'src/lib/deep/b.js']);
});

test('core.excludesFile, its default, and their order with the other ignore files', () => {
  const home = new Sandbox({ 'git/ignore': 'a.js\n', named: 'b.js\nc.js\nd.js\n' });
  const project = new Sandbox({ '.gitignore': '!c.js\n' })
    .commit()
    .write({ '.git/info/exclude': '!d.js\n', ...flowFiles('a.js', 'b.js', 'c.js', 'd.js') });
  const env = { XDG_CONFIG_HOME: home.root, HOME: home.root };
  expectToAgreeWithGit(project, ['b.js', 'c.js', 'd.js'], env);
  project.git('config', 'core.excludesFile', '~/named');
  expectToAgreeWithGit(project, ['a.js', 'c.js', 'd.js'], env);
});

test('core.ignoreCase', () => {
  const project = new Sandbox({ '.gitignore': 'BUILD\n' }).commit().write(flowFiles('a.js', 'build/b.js'));
  project.git('config', 'core.ignoreCase', 'true');
  expectToAgreeWithGit(project, ['a.js']);
});

test('a linked work tree shares info/exclude, and commits on its own branch', () => {
  const main = new Sandbox(flowFiles('a.js')).commit().write({ '.git/info/exclude': 'scratch.js\n' });
  const linked = new Sandbox();
  main.git('worktree', 'add', '-b', 'linked', linked.root);
  expectToAgreeWithGit(linked.write(flowFiles('scratch.js')), ['a.js']);
  expect(linked.run(['convert', '--commit']).code).toBe(0);
  expect([linked.git('ls-files'), linked.git('status', '-s'), main.git('ls-files')]).toEqual([
    'a.ts\n',
    '',
    'a.js\n',
  ]);
});

describe('a submodule with a .git folder', () => {
  function withSubmodule() {
    const project = new Sandbox(flowFiles('a.js')).commit();
    fs.cpSync(new Sandbox(flowFiles('s.js')).commit().root, project.path('sub'), { recursive: true });
    project.git('submodule', 'add', './sub', 'sub');
    return project.commit();
  }

  test('is listed as skipped, and converted only by name', () => {
    const project = withSubmodule();
    const { code, report } = project.runWithReport(['convert', '--commit']);
    expect([code, project.git('status', '-s'), project.read('sub/s.js')]).toEqual([0, '', FLOW]);
    expect(report.files[1]).toMatchObject({ path: 'sub', reason: expect.stringContaining('submodule') });
    expect(project.run(['convert', 'sub', '--commit']).code).toBe(0);
    expect(project.git('-C', 'sub', 'ls-files')).toBe('s.ts\n');
  });

  test('does not block a run through a journal that names its files', () => {
    const project = withSubmodule().write({
      '.git/flowshift-pending.json': JSON.stringify({ renames: {}, contents: { 'sub/gone.js': null } }),
    });
    expect(project.run(['convert', '--commit']).code).toBe(0);
    expect(project.git('status', '-s')).toBe('');
  });
});

test('clones that lie side by side are each converted', () => {
  const folder = new Sandbox();
  fs.cpSync(new Sandbox(flowFiles('a.js')).commit().root, folder.path('clone'), { recursive: true });
  expect([folder.run(['convert', '--force']).code, folder.list()]).toEqual([0, ['clone/a.ts']]);
});
