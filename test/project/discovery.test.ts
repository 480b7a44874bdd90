import fs from 'node:fs';
import { convertPaths, type ConvertOptions } from '../..';
import { Sandbox, type Files } from '../support/sandbox';

const FLOW = '// @flow\nlet a: ?string;\n';
const flowFiles = (...names: string[]) => Object.fromEntries(names.map((name) => [name, FLOW]));

async function converted(files: Files, paths = ['.'], options: ConvertOptions = {}): Promise<string[]> {
  const result = await convertPaths(paths, { cwd: new Sandbox(files).root, dryRun: true, ...options });
  expect(result.files.filter(({ status }) => status === 'failed')).toEqual([]);
  return result.files.filter(({ status }) => status === 'converted').map(({ path }) => path);
}

test.each([
  '// @flow\nrun();',
  '#!/usr/bin/env babel-node\n/**\n * Licence\n * @flow strict-local\n */\nrun();',
  "'use strict';\n// @flow\nrun();",
  "import 'a';\n// @flow\nrun();",
  'function f(a: number) {}',
  'function f(a /*: number */) {}',
  'function f(a?) {}',
  'function f<T>() {}',
  "import type A from 'a';",
  "import { type A } from 'a';",
  "import typeof * as A from 'a';",
  "export type { A } from 'a';",
  "export { type A } from 'a';",
  'export type A = 1;',
  'export default (a: B);',
  'class A { b: C }',
  'class A extends B<C> {}',
  'enum A {}',
  'component A() {}',
  'declare function f(): void;',
])('%j is Flow', async (text) => {
  expect(await converted({ 'a.js': text })).toEqual(['a.js']);
});

test.each([
  '',
  "import a, { b as c } from 'a';\nexport default a ? c : 1;",
  'const a = <b c="d" />;',
  "const pragma = '@flow';",
  '// See me@flow.org and @flowtype\nrun();',
  'a < b > (c);',
  '// @noflow\nlet a: ?string;',
])('%j is left alone, unless --all is given', async (text) => {
  expect(await converted({ 'a.js': text })).toEqual([]);
  expect(await converted({ 'a.js': text }, ['.'], { all: true })).toEqual(['a.js']);
});

test('a syntax error fails a file only if it is Flow', async () => {
  const { root } = new Sandbox({ 'flow.js': 'let a: number = ;', 'other.js': 'a |> b(%);' });
  const { files } = await convertPaths([], { cwd: root, dryRun: true });
  expect(files.map(({ status }) => status)).toEqual(['failed', 'skipped']);
});

test("Flow's `all` option makes every file Flow but those marked @noflow", async () => {
  const files = { '.flowconfig': '[options]\nall=true\n', 'a.js': 'run();', 'b.js': '// @noflow' };
  expect(await converted(files)).toEqual(['a.js']);
});

test('.gitignore files apply from the top down, with their exceptions', async () => {
  const files = {
    '.gitignore': '/build\r\n*.gen.js\r\n',
    'src/.gitignore': '!keep.gen.js\nlocal/\n',
    ...flowFiles(
      'build/a.js',
      'src/build/a.js',
      'src/a.gen.js',
      'src/keep.gen.js',
      'src/local/a.js',
      '.config/a.js',
    ),
  };
  expect(await converted(files)).toEqual(['.config/a.js', 'src/build/a.js', 'src/keep.gen.js']);
  expect(await converted(files, ['src', 'src/a.gen.js'])).toEqual(['src/build/a.js', 'src/keep.gen.js']);
  expect(await converted(files, ['build'])).toEqual(['build/a.js']);
});

test('[ignore] applies, with its exceptions', async () => {
  const files = {
    '.flowconfig': '[ignore]\n; old\n<PROJECT_ROOT>/\\(old\\|tmp\\)/.*\n!<PROJECT_ROOT>/old/keep\\.js\n',
    ...flowFiles('old/a.js', 'old/keep.js', 'tmp/a.js', 'src/old/a.js'),
  };
  expect(await converted(files)).toEqual(['old/keep.js', 'src/old/a.js']);
});

test('node_modules and submodules are never entered', async () => {
  const files = { ...flowFiles('a.js', 'node_modules/p/a.js', 'vendor/a.js'), 'vendor/.git': 'gitdir: x' };
  expect(await converted(files, ['.', '**/*.js', 'node_modules/p', 'node_modules/p/a.js'])).toEqual(['a.js']);
});

test('globs and --ignore', async () => {
  const files = flowFiles('a/x.js', 'a/x.test.js', 'a/deep/y.jsx', '[id]/z.js', 'b/__mocks__/m.js');
  expect(await converted(files, ['a/*.js', 'a/x.js'])).toEqual(['a/x.js', 'a/x.test.js']);
  expect(await converted(files, ['{a,c}/**/*.jsx', '[id]'])).toEqual(['[id]/z.js', 'a/deep/y.jsx']);
  expect(await converted(files, ['\\[id\\]/*.js'])).toEqual(['[id]/z.js']);
  const ignore = ['*.test.js', '__mocks__', './a/deep/', '**/z.js'];
  expect(await converted(files, ['.'], { ignore })).toEqual(['a/x.js']);
  const elsewhere = new Sandbox(files).root;
  expect(await converted({}, [elsewhere], { ignore: ['**/a/**', '__mocks__'] })).toEqual([
    expect.stringMatching(/z\.js$/),
  ]);
});

test('downloaded library definitions are skipped, with the package to install', async () => {
  const { root } = new Sandbox({
    'flow-typed/npm/@scope/kit_v1.x.x.js': "declare module '@scope/kit' {}",
    'flow-typed/left_vx.x.x.js': "// flow-typed signature: 0\ndeclare module 'left' {}",
  });
  const { files } = await convertPaths([], { cwd: root, dryRun: true });
  expect(files).toMatchObject([
    { status: 'skipped', findings: [{ hint: expect.stringContaining('`@types/left`') }] },
    { status: 'skipped', findings: [{ hint: expect.stringContaining('`@types/scope__kit`') }] },
  ]);
});

test('symbolic links are never followed out of the tree', async () => {
  const outside = new Sandbox(flowFiles('a.js', 'deep/b.js'));
  const project = new Sandbox(flowFiles('own.js'));
  fs.symlinkSync(outside.root, project.path('folder'));
  fs.symlinkSync(outside.path('a.js'), project.path('file.js'));
  fs.symlinkSync('.', project.path('loop'));
  fs.symlinkSync('nowhere', project.path('dangling.js'));
  const paths = ['.', 'folder', 'folder/a.js', 'folder/deep/*.js', 'file.js', 'dangling.js'];
  const { files } = await convertPaths(paths, { cwd: project.root, force: true });
  expect(outside.contents()).toEqual(flowFiles('a.js', 'deep/b.js'));
  expect(project.list()).toEqual(['own.ts']);
  expect(files.find(({ path }) => path === 'file.js')?.reason).toContain('Symbolic link');
});

test('configuration that cannot be read is named, and the run goes on', async () => {
  const { root } = new Sandbox({
    'package.json': '{"type": "module",}',
    'src/tsconfig.json': '{\n  // Comments are fine.\n  "include" ["."],\n}',
    'unrelated/package.json': '{',
    ...flowFiles('src/a.js'),
  });
  const { files } = await convertPaths(['src'], { cwd: root, dryRun: true });
  expect(files).toMatchObject([
    { path: 'package.json', reason: expect.stringContaining('cannot be read') },
    { path: 'src/a.js', status: 'converted' },
    { path: 'src/tsconfig.json', reason: expect.stringContaining('ColonExpected at 3:13') },
  ]);
});
