import { convertPaths, type ConvertOptions } from '../..';
import { flowDeclarationsOf } from '../../conversion/boundary/flow-declarations';
import { isStale } from '../../project/status/stale';
import { parseSource } from '../../core/source';
import { compileErrors } from '../support/compile';
import { Sandbox } from '../support/sandbox';

const FILES = {
  '.flowconfig': '',
  'base/size.js': '// @flow\nexport type Size = number;\n',
  'lib/grow.js':
    "// @flow\nimport type { Size } from '../base/size';\nimport { log } from '../log/log';\nexport function grow(size: Size): Size { log(); return size; }\n",
  'log/log.js': '// @flow\nexport function log() {}\n',
  'app/main.js': "// @flow\nimport { grow } from '../lib/grow.js';\ngrow(1);\n",
};

async function convert(project: Sandbox, paths: string[], options: ConvertOptions = {}) {
  const result = await convertPaths(paths, { cwd: project.root, force: true, ...options });
  expect(result.files.filter(({ status }) => status === 'failed')).toEqual([]);
  return result;
}
const declarationsIn = (project: Sandbox) => project.list().filter((name) => /\.(flow|d\.ts)$/.test(name));

test('Flow gets the modules that it imports, and those whose types they need', async () => {
  const project = new Sandbox(FILES);
  await convert(project, ['base', 'lib', 'log']);
  expect(declarationsIn(project)).toEqual(['base/size.js.flow', 'lib/grow.js.flow']);
  await convert(project, ['app']);
  expect(declarationsIn(project)).toEqual([]);
});

test('TypeScript gets the modules that it imports, and those whose types they need', async () => {
  const project = new Sandbox(FILES);
  await convert(project, ['app']);
  expect(declarationsIn(project)).toEqual(['base/size.d.ts', 'lib/grow.d.ts']);
  expect(project.read('lib/grow.d.ts')).toContain('export declare function grow(size: Size): Size;');
  await convert(project, ['lib']);
  expect(declarationsIn(project)).toEqual(['base/size.d.ts', 'log/log.d.ts']);
});

test('a module that only passes another on gives TypeScript its values and its types', async () => {
  const project = new Sandbox({
    'lib/index.js': "// @flow\n/*:: export type * from './grow'; */\nmodule.exports = require('./grow');\n",
    'lib/grow.js':
      '// @flow\nexport type Size = number;\nexport const grow = (size: Size): Size => size + 1;\n',
    'app/main.js':
      "// @flow\nimport { grow, type Size } from '../lib';\nconst size: Size = grow(1);\ngrow(`${size}`);\n",
  });
  await convert(project, ['app']);
  const names = project.list().filter((name) => name.endsWith('.ts'));
  const errors = compileErrors(Object.fromEntries(names.map((name) => [name, project.read(name)])));
  expect(errors).toEqual([expect.stringMatching(/main\.ts.*'string' is not assignable/)]);
});

test('a change to its source makes a generated file stale, and the next run renews a .d.ts', async () => {
  const project = new Sandbox(FILES);
  await convert(project, ['lib']);
  const stale = () => declarationsIn(project).filter((name) => isStale(project.path(name)));
  project.write({ 'log/log.js': project.read('log/log.js').replaceAll('\n', '\r\n') });
  expect(stale()).toEqual([]);
  project.write({
    'base/size.js': '// @flow\nexport type Size = bigint;\n',
    'lib/grow.ts': `${project.read('lib/grow.ts')}// more\n`,
  });
  expect(stale()).toEqual(['base/size.d.ts', 'lib/grow.js.flow']);
  await convert(project, ['lib']);
  expect(stale()).toEqual(['lib/grow.js.flow']);
  expect(project.read('base/size.d.ts')).toContain('bigint');
});

test('hand-written declarations are never touched', async () => {
  const handWritten = {
    'base/size.d.ts': 'export type Size = 1 | 2;\n',
    'lib/grow.js.flow': 'declare export function grow(size: 1): 1;\n',
  };
  const project = new Sandbox({ ...FILES, ...handWritten });
  const { files } = await convert(project, ['lib']);
  expect(project.contents()).toMatchObject(handWritten);
  expect(files).toMatchObject([
    { status: 'converted' },
    { reason: expect.stringContaining('still import it') },
  ]);
});

test('--no-boundary changes only the files named', async () => {
  const project = new Sandbox(FILES);
  await convert(project, ['lib'], { boundary: false });
  expect(declarationsIn(project)).toEqual([]);
  expect(project.read('app/main.js')).toBe(FILES['app/main.js']);
});

test('an import in a comment needs no declarations', async () => {
  const project = new Sandbox({
    ...FILES,
    'app/main.js': "// @flow\n// import { grow } from '../lib/grow';\n",
  });
  await convert(project, ['base', 'lib', 'log']);
  expect(declarationsIn(project)).toEqual([]);
});

test('a module that cannot be declared is reported', async () => {
  const project = new Sandbox({ ...FILES, 'lib/grow.js': '// @flow\nexport let =;' });
  const { files } = await convert(project, ['app']);
  expect(files[1]).toMatchObject({ path: 'lib/grow.js', findings: [{ id: 'no-declarations' }] });
});

test('specifiers of renamed files lose their extension in other files, and no other string does', async () => {
  const text = (extension: string) =>
    `const a = require('./log/log${extension}');\nimport('./log/log${extension}');\njest.mock('./log/log${extension}');\n` +
    "require('./base/size.js');\nread('./log/log.js');\n";
  const project = new Sandbox({ ...FILES, 'plain.js': text('.js') });
  await convert(project, ['log']);
  expect(project.read('plain.js')).toBe(text(''));
});

test('an importer that would be edited is guarded like a converted file', async () => {
  const project = new Sandbox(FILES).commit().write({ 'app/main.js': `${FILES['app/main.js']}\n` });
  await expect(convert(project, ['lib'], { force: false })).rejects.toThrow('app/main.js');
  expect(project.list()).toEqual(Object.keys(FILES).sort());
});

test('snapshots follow their tests', async () => {
  const project = new Sandbox({
    'a.test.js': '// @flow\n<br />;\n',
    '__snapshots__/a.test.js.snap': 'saved',
  });
  await convert(project, ['a.test.js']);
  expect(project.contents()).toEqual({ 'a.test.tsx': '<br />;\n', '__snapshots__/a.test.tsx.snap': 'saved' });
});

test.each(['decls/env.js', 'flow-typed/env.js.flow'])(
  'Flow keeps the library definition %s under that name',
  async (name) => {
    const files = {
      '.flowconfig': '[libs]\ndecls/env.js\n',
      [name]: 'declare var ENV: mixed;\n',
      'a.js': '// @flow\nENV;\n',
    };
    const [stepwise, atOnce] = [new Sandbox(files), new Sandbox(files)];
    await convert(stepwise, [name]);
    expect(stepwise.read(name)).toMatch(/^\/\/ @generated.*\ndeclare var ENV: mixed;\n$/);
    await convert(stepwise, ['a.js']);
    await convert(atOnce, []);
    expect(stepwise.contents()).toEqual(atOnce.contents());
  },
);

test.each([
  [
    'export const f = <T>(a: T, {b}: B = {}): T => a;',
    'declare export var f: <T>(a: T, argument2?: B) => T;',
  ],
  [
    'function f(a: A) { g(); }\nfunction g() {}\nmodule.exports = f;',
    'declare function f(a: A): void;\nmodule.exports = f;',
  ],
  ['const n = 1;\nexport function f() { return n; }', 'const n = 1;\nexport function f() { return n; }'],
  [
    'export function f(a: A): boolean %checks { return !a; }',
    'export function f(a: A): boolean %checks { return !a; }',
  ],
  [
    'class A { +b: B; [Symbol.iterator](): I {} }\nexport { A };',
    'declare class A {\n  +b: B;\n  @@iterator(): I;\n}\nexport { A };',
  ],
  ['let a;\nif (b) a = 1;\nexport { a };', 'let a;\nif (b) a = 1;\nexport { a };'],
])('the declarations of %j', (module, expected) => {
  expect(flowDeclarationsOf(parseSource(`// @flow\n\n${module}\n`, 'a.js'))).toBe(
    `// @flow\n\n${expected}\n`,
  );
});
