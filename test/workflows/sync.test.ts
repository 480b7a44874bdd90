// What `sync` writes, and when. The end-to-end suite has Flow judge it.
import fs from 'node:fs';
import { convertPaths, sync } from '../..';
import { hashOf } from '../../project/marker';
import { tscErrors } from '../support/checkers';
import { Sandbox, type Files } from '../support/sandbox';

const SHOP = {
  '.flowconfig': '[options]\nexact_by_default=false\n',
  'tax/rate.js': `// @flow strict
export opaque type Region: string = string;
export type Line = {| net: number |};
export function addTax(net: number): number { return net * 1.2; }
`,
  'shop/total.js':
    "// @flow\nimport { addTax } from '../tax/rate';\nexport const total: number = addTax(10);\n",
};

async function after(paths: string[], files: Files = SHOP) {
  const project = new Sandbox(files);
  await convertPaths(paths, { cwd: project.root, force: true });
  return project;
}
const edit = (project: Sandbox, name: string, from: string | RegExp, to: string) =>
  project.write({ [name]: project.read(name).replace(from, to) });
const outdated = async (project: Sandbox) => (await sync('.', { cwd: project.root, check: true })).outdated;
const synced = async (project: Sandbox) => {
  const result = await sync('.', { cwd: project.root });
  expect(await sync('.', { cwd: project.root, check: true })).toMatchObject({ sideEffects: [] });
  return result;
};
const generatedIn = (project: Sandbox) =>
  project.list().filter((name) => project.read(name).startsWith('// @generated'));

test('an edited signature fails the check, and only its declaration is translated', async () => {
  const project = await after(['tax']);
  expect(project.run(['sync', '--check']).code).toBe(0);
  edit(project, 'tax/rate.ts', '(net: number)', '(net: number, region: Region)');
  const before = project.contents();
  expect(project.run(['sync', '--check'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Out of date: tax/rate.js.flow'),
  });
  expect(project.contents()).toEqual(before);
  await synced(project);
  expect(project.read('tax/rate.js.flow').replace(/.*\n/, '')).toBe(`// @flow strict

export opaque type Region: string = string;
export type Line = {| net: number |};

// Translated from TypeScript:
declare export function addTax(net: number, region: Region): number;
`);
});

test('an exact type stays exact when it changes, and a removed export goes', async () => {
  const project = await after(['tax']);
  edit(project, 'tax/rate.ts', /net: number ?\}/, 'net: number, note?: string }');
  edit(project, 'tax/rate.ts', /export type Region.*\n/, '');
  await synced(project);
  expect(project.read('tax/rate.js.flow')).toContain('export type Line = {|net: number, note?: string|};');
  expect(project.read('tax/rate.js.flow')).not.toContain('Region');
});

test.each([
  ['tax', 'tax/rate.ts', 'tax/rate.js.flow'],
  ['shop', 'tax/rate.js', 'tax/rate.d.ts'],
])(
  'with %s converted, an edit within a body passes the check, and renews only the hash',
  async (folder, source, name) => {
    const project = await after([folder]);
    const [marker, ...lines] = project.read(name).split('\n');
    edit(project, source, '1.2', '1.25');
    expect(await outdated(project)).toEqual([]);
    await synced(project);
    expect(project.read(name).split('\n')).toEqual([expect.not.stringContaining(marker!), ...lines]);
  },
);

test('a type that is inferred from another module follows that module', async () => {
  const project = new Sandbox({
    'a.js': "// @flow\nimport { limit } from './b';\n",
    'b.ts': "import { read } from './c';\nexport const limit = read();\n",
    'c.ts': 'export const read = (): number => 1;\n',
  });
  await synced(project);
  project.write({ 'c.ts': "export const read = (): string => '1';\n" });
  expect(await outdated(project)).toEqual(['b.js.flow']);
});

test('files come and go with the imports, also for TypeScript that was never Flow', async () => {
  const project = new Sandbox({
    'a.js': "// @flow\nimport './b';\nexport const a: number = 1;\n",
    'b.ts': "import type { C } from './c';\nexport const b: C = 1;\n",
    'c.ts': 'export type C = number;\n',
  });
  expect(await outdated(project)).toEqual(['b.js.flow', 'c.js.flow']);
  await synced(project);
  project.write({ 'a.js': '// @flow\nexport const a: number = 1;\n', 'd.ts': "export { a } from './a';\n" });
  expect(await outdated(project)).toEqual(['a.d.ts', 'b.js.flow', 'c.js.flow']);
  await synced(project);
  expect(generatedIn(project)).toEqual(['a.d.ts']);
});

test('any conversion declares the Flow modules that existing TypeScript imports', async () => {
  const project = await after(['words'], {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, allowJs: true },
      include: ['app'],
    }),
    'app/main.ts': "import { area } from '../geo/area';\narea(3);\narea('3');\n",
    'geo/area.js': '// @flow\nexport function area(side: number): number { return side * side; }\n',
    'words/hello.js': "// @flow\nexport const hello: string = 'hello';\n",
  });
  expect(tscErrors(project)).toEqual(['app/main.ts:3']);
});

test('Flow is declared behind plain JavaScript too, and where neighbours import the same module', async () => {
  const importer = "// @flow\nimport { size } from './size';\nexport const copy = size;\n";
  const project = new Sandbox({
    'tsconfig.json': JSON.stringify({ compilerOptions: { noEmit: true, allowJs: true }, files: ['main.ts'] }),
    'main.ts':
      "import { a, b } from './plain';\nexport const sum: number = a + b;\nexport const text: string = a;\n",
    'plain.js': "export { copy as a } from './a';\nexport { copy as b } from './b';\n",
    'a.js': importer,
    'b.js': importer,
    'size.js': '// @flow\nexport const size: number = 1;\n',
  });
  await synced(project);
  expect(tscErrors(project)).toEqual(['main.ts:3']);
});

test('`module.exports` is followed where the compiler takes no `export =`', async () => {
  const project = await after(['lib'], {
    'tsconfig.json': '{"compilerOptions": {"module": "esnext"}}',
    'a.js': "// @flow\nrequire('./lib/b');\n",
    'lib/b.js': '// @flow\nfunction b(size: number): void {}\nmodule.exports = b;\n',
  });
  edit(project, 'lib/b.ts', 'size: number', 'size: string');
  await synced(project);
  expect(project.read('lib/b.js.flow')).toMatch(
    /module\.exports = b;[^]*declare function b\(size: string\): void;/,
  );
});

test("a file whose hash was deleted is a person's work; deleting the file gives it back", async () => {
  const project = await after(['tax']);
  edit(project, 'tax/rate.js.flow', / sha256:\w+/, '');
  edit(project, 'tax/rate.ts', '(net: number)', '(net: bigint)');
  const before = project.contents();
  expect((await synced(project)).files).toMatchObject([{ path: 'tax/rate.js.flow', status: 'skipped' }]);
  expect(project.contents()).toEqual(before);
  fs.rmSync(project.path('tax/rate.js.flow'));
  await synced(project);
  expect(project.read('tax/rate.js.flow')).toMatch(/sha256[^]*addTax\(net: bigint\)/);
});

test('the files of the first release are understood, and an edit to a .d.ts is noticed', async () => {
  const marker = (name: string, text: string) =>
    `// @generated by flowshift from "${name}" sha256:${hashOf(text)}\n`;
  const [a, b] = [
    "// @flow\nimport './b';\nexport type A =\n  | 1\n  | 2;\n",
    "import './a';\nexport const b: number = 1;\n",
  ];
  const project = new Sandbox({
    'a.js': a,
    'a.d.ts': `${marker('a.js', a)}// @ts-nocheck\nimport './b';\nexport type A = 1 | 2;\n`,
    'b.ts': b,
    'b.js.flow': `${marker('b.ts', b)}// @flow\n\ndeclare export var b: number;\n`,
  });
  expect((await sync('.', { cwd: project.root })).sideEffects).toEqual([]);
  expect(await outdated(edit(project, 'a.d.ts', '| 2', '| 3'))).toEqual(['a.d.ts']);
});

test('a generated file that has been broken is made again', async () => {
  const project = await after(['tax']);
  edit(project, 'tax/rate.js.flow', 'export type', '<<<<<<< ours');
  edit(project, 'tax/rate.ts', '1.2', '1.25');
  await synced(project);
  expect(project.read('tax/rate.js.flow')).toContain('declare export opaque type Region: string;');
});

test.each([
  ['0.200.0', '<T: string>(all: $ReadOnlyArray<T>, one: {+a: mixed, ...}): boolean', ['a type guard']],
  ['0.250.0', '<T: string>(all: $ReadOnlyArray<T>, one: {+a: mixed, ...}): all is Array<T>', []],
  [
    '0.336.0',
    '<T extends string>(all: ReadonlyArray<T>, one: {readonly a: unknown, ...}): all is Array<T>',
    [],
  ],
])('for Flow %s it writes %s', async (version, signature, losses) => {
  const project = new Sandbox({
    'package.json': JSON.stringify({ devDependencies: { 'flow-bin': version } }),
    'a.js': "// @flow\nimport './b';\n",
    'b.ts':
      '\nexport const b = <T extends string>(all: readonly T[], one: { a: unknown }): all is T[] => true;\n',
  });
  const { files } = await sync('.', { cwd: project.root });
  expect(project.read('b.js.flow')).toContain(signature.replace('): ', ') => '));
  expect(files[0]?.findings).toMatchObject(
    losses.map((loss) => ({ id: 'not-in-flow', line: 2, message: expect.stringContaining(loss) })),
  );
});

test('a module that cannot be declared fails the command, and keeps its old file', async () => {
  const project = await after(['shop']);
  const before = project.read('tax/rate.d.ts');
  project.write({ 'tax/rate.js': '// @flow\nexport let =;\n' });
  expect(project.run(['sync', '--check'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('tax/rate.js'),
  });
  expect(project.read('tax/rate.d.ts')).toBe(before);
});

test("a step declares only the library definitions that it uses, and never Flow's own of the DOM", async () => {
  const classes = 'Blob File Node Element Document Range Text Event Storage'.split(' ');
  const project = await after(['src/a.js'], {
    '.flowconfig': '',
    'flow-typed/browser.js': classes.map((name) => `declare class ${name} {}\n`).join(''),
    'flow-typed/environments/node.js': 'declare var process: {};\n',
    'flow-typed/label.js': 'declare type Label = { font: Font };\n',
    'flow-typed/font.js': 'declare type Font = string;\n',
    'flow-typed/other.js': 'declare type Other = 1;\n',
    'src/a.js': '// @flow\nexport const a = (label: Label, on: Element) => process;\n',
    'src/b.js': '// @flow\nexport const b: Other = 1;\n',
  });
  expect(generatedIn(project)).toEqual(['flow-typed/font.d.ts', 'flow-typed/label.d.ts']);
});

test('a declared module that gave way to installed types keeps its name for Flow', async () => {
  const project = await after(['flow-typed'], {
    '.flowconfig': '',
    'flow-typed/pad.js': "declare module 'pad' {\n  declare export function pad(text: string): string;\n}\n",
    'node_modules/pad/index.d.ts': 'export function pad(text: string): string;\n',
    'a.js': "// @flow\nimport { pad } from 'pad';\n",
  });
  expect(project.read('flow-typed/pad.d.ts')).toContain("declare module 'flow-overrides/pad'");
  edit(project, 'flow-typed/pad.d.ts', 'text: string', 'text: number');
  await synced(project);
  expect(project.read('flow-typed/pad.js.flow')).toMatch(/declare module "pad" {[^}]*text: number/);
});

test('a finished migration leaves no generated file, though a config keeps its pragma', async () => {
  const project = await after(['tax'], {
    ...SHOP,
    'package.json': '{}',
    'flow-typed/env.js': 'declare var ENV: string;\n',
    'babel.config.js': '// @flow\nmodule.exports = {};\n',
  });
  await convertPaths([], { cwd: project.root, force: true });
  expect(project.list()).toContain('babel.config.js');
  expect(generatedIn(project)).toEqual([]);
});
