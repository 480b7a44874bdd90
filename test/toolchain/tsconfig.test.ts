// What a new tsconfig makes of packages, stubs and hidden folders.
import ts from 'typescript';
import { Survey } from '../../toolchain/tsconfig/survey';
import { tsconfigOf } from '../../toolchain/tsconfig/tsconfig';
import { monorepo } from '../support/monorepo';
import { Sandbox, type Files } from '../support/sandbox';

const STUB = '// @flow\ndeclare export function run(): void;\n';
const importing = (...names: string[]) => `// @flow\n${names.map((name) => `import '${name}';\n`).join('')}`;

/** `converted` are written once the tsconfig is worked out. */
function compiler(project: Sandbox, converted: string[]) {
  const tsconfig = tsconfigOf(new Survey(project.root));
  project.write(Object.fromEntries(converted.map((name) => [name, ''])));
  const { options, fileNames } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, project.root);
  const shown = (path?: string) => path?.slice(project.root.length + 1);
  const resolve = (name: string) =>
    shown(ts.resolveModuleName(name, project.path('a.ts'), options, ts.sys).resolvedModule?.resolvedFileName);
  return { resolve, files: fileNames.map(shown).sort() };
}

test("a stub does not hide a package's own types, and stands in where there are none", () => {
  const project = new Sandbox({
    '.flowconfig':
      "[options]\nmodule.name_mapper='^\\([^.].*\\)$' -> '<PROJECT_ROOT>/stubs/\\0'\nmodule.system.node.resolve_dirname=stubs\n",
    'a.js': importing('typed', 'described', 'untyped', 'leftpad', 'shimmed'),
    'stubs/typed.js.flow': STUB,
    'stubs/described.js': STUB,
    'stubs/untyped.js.flow': STUB,
    'stubs/shimmed.js': '// @flow\nexport function run() {}\n',
    '@flowtyped/leftpad.js.flow': STUB,
    'node_modules/typed/index.d.ts': '',
    'node_modules/shimmed/index.d.ts': '',
    'node_modules/described/package.json': '{"exports": "./index.js"}',
    'node_modules/described/index.js': '',
    'node_modules/@types/described/index.d.ts': '',
  });
  const expected = {
    typed: 'node_modules/typed/index.d.ts',
    described: 'node_modules/@types/described/index.d.ts',
    untyped: 'stubs/untyped.d.ts',
    leftpad: '@flowtyped/leftpad.d.ts',
    shimmed: 'stubs/shimmed.ts',
  };
  const { resolve } = compiler(project, [
    'stubs/typed.d.ts',
    'stubs/described.ts',
    ...Object.values(expected),
  ]);
  expect(Object.keys(expected).map(resolve)).toEqual(Object.values(expected));
});

test('a stub that imports another gets the same types of that package as the code does', () => {
  const project = new Sandbox({
    '.flowconfig': '[options]\nmodule.system.node.resolve_dirname=stubs\n',
    'package.json': '{}',
    'a.js':
      "// @flow\nimport type { Leaf } from '@wood/tree';\nimport { saw } from 'saw';\nexport const cut = (leaf: Leaf): void => saw(leaf, 'oak');\n",
    'stubs/@wood/tree/index.js.flow': '// @flow\nexport type Leaf = { size: number };\n',
    'stubs/kinds.js.flow': "// @flow\nexport type Kind = 'oak';\n",
    'stubs/saw.js.flow':
      "// @flow\nimport type { Leaf } from './@wood/tree';\nimport type { Kind } from './kinds';\ndeclare export function saw(leaf: Leaf, kind: Kind): void;\n",
    'node_modules/@wood/tree/index.d.ts': 'export type Leaf = { size?: number };\n',
  });
  expect(project.run(['migrate', '--force']).stdout).toContain('Compiler errors: none');
  expect(project.read('stubs/saw.d.ts').match(/(?<=from ').*(?=')/g)).toEqual(['@wood/tree', './kinds']);
});

test("the project's own library definitions do not hide installed types, and stand in where there are none", () => {
  const declared = (name: string) => `declare module '${name}' { declare export function run(): string; }\n`;
  const project = new Sandbox({
    '.flowconfig': '',
    'package.json': '{"devDependencies": {"@types/jest": "30"}}',
    'a.js':
      "// @flow\nimport * as typed from 'typed';\nimport * as untyped from 'untyped';\nexport const all: [number, string, boolean] = [typed.run(), untyped.run(), jest.isReal];\n",
    'flow-typed/packages.js': declared('typed') + declared('untyped'),
    'flow-typed/jest.js': 'type JestMockFn = () => void;\ndeclare var jest: { fn(): JestMockFn };\n',
    'node_modules/typed/index.d.ts': 'export function run(): number;\n',
    'node_modules/@types/jest/index.d.ts': 'declare namespace jest { const isReal: boolean; }\n',
  });
  const { stdout } = project.run(['migrate', '--force']);
  expect(stdout).toContain('Compiler errors: none');
  expect(stdout).toContain('module-redeclared (1)');
  expect(project.list().filter((name) => name.startsWith('flow-typed/'))).toEqual([
    'flow-typed/jest.js',
    'flow-typed/packages.d.ts',
  ]);
});

test("siblings' names lead to their sources, also for the deep paths that nothing imports yet", () => {
  const project = monorepo(
    { exports: { '.': './out/index.js', './parts/*': './out/parts/*.js' } },
    { 'pkgs/scale/src/parts/pan.js': '// @flow\n', 'a.js': importing('scale/parts/pan') },
  );
  const sources = ['index', 'parts/pan', 'parts/dial'].map((name) => `pkgs/scale/src/${name}.ts`);
  const { resolve, files } = compiler(project, [...sources, 'pkgs/scale/out/index.d.ts']);
  expect(['scale', 'scale/parts/pan', 'scale/parts/dial'].map(resolve)).toEqual(sources);
  expect(files).toEqual(sources.toSorted());
});

test('the Flow in a hidden folder is taken in', () => {
  const project = new Sandbox({ 'app/.stories/a.js': '// @flow\n', '.cache/b.js': '' });
  expect(compiler(project, ['app/.stories/a.tsx', '.cache/b.ts']).files).toEqual(['app/.stories/a.tsx']);
});

test.each<[Files, string]>([
  [{}, 'preserve'],
  [{ 'package.json': '{"devDependencies": {"typescript": "~5.3.2"}}' }, 'esnext'],
  [{ 'node_modules/typescript/package.json': '{"version": "5.0.4"}' }, 'esnext'],
  [{ 'node_modules/typescript/package.json': '{"version": "5.3.2"}', 'yarn.lock': '' }, 'preserve'],
  [{ 'node_modules/typescript/package.json': '{"version": "5.4.2"}' }, 'preserve'],
])('with %j, `module` is %s', (files, module) => {
  expect(tsconfigOf(new Survey(new Sandbox(files).root)).compilerOptions.module).toBe(module);
});

test.each([
  ['export const pick = jest.fn();', ['jest']],
  ['expect.extend({});', ['jest']],
  ['afterEach(() => {});', ['jest']],
  ["describe.each([1])('%d', () => {});", ['jest']],
  ["export const isWord = /a/.test('a');\nit.next();", []],
])("the test runner's types are included for helpers and mocks too: %j", (code, types) => {
  const project = new Sandbox({
    'a.js': `// @flow\n${code}\n`,
    'package.json': '{"devDependencies": {"jest": "30", "@types/jest": "30"}}',
    'node_modules/@types/jest/package.json': '{}',
    'node_modules/@types/jest/index.d.ts': '',
  });
  expect(tsconfigOf(new Survey(project.root)).compilerOptions.types).toEqual(types);
});
