// Between packages and over time, judged by the real Flow and tsc.
import { COMPILERS, flowErrors, tscErrors } from '../support/checkers';
import { BUILT, monorepo, withLine } from '../support/monorepo';
import { Sandbox } from '../support/sandbox';
import { KINDS, WRONG_LINES } from '../support/typescript-kinds';

function succeed(project: Sandbox, ...args: string[]) {
  const { code, stdout, stderr } = project.run(args);
  expect([code, code === 0 ? '' : stdout + stderr]).toEqual([0, '']);
}

/** With a wrong call planted in `till`, the checker of its language must find that, and neither anything else. */
function expectWrongCallToShow(project: Sandbox) {
  const name = project.list().find((each) => /^pkgs\/till\/src\/index\.[jt]s$/.test(each))!;
  const hasFlow = project.list().includes('.flowconfig');
  const hasTypeScript = project.list().some((each) => each.endsWith('.ts'));
  const errors = withLine(project, name, "grams('x');", () => [
    ...(hasFlow ? flowErrors(project) : []),
    ...(hasTypeScript ? tscErrors(project) : []),
  ]);
  expect(errors).toEqual([`${name}:${project.read(name).split('\n').length}`]);
}

describe.each([
  ['its sources', { main: 'src/index.js' }, {}],
  ['build output', { main: 'out/index.js' }, BUILT],
])('a package whose main is %s', (_, manifest, files) => {
  test.each(['scale', 'till'])('has a wrong call found before, with %s converted, and after', (first) => {
    const project = monorepo(manifest, files);
    expectWrongCallToShow(project);
    succeed(project, 'init');
    succeed(project.commit(), 'convert', `pkgs/${first}`, '--commit');
    succeed(project, 'sync', '--check');
    expectWrongCallToShow(project);
    succeed(project, 'migrate', '--commit');
    expectWrongCallToShow(project);
    expect(project.git('ls-files', '*.flow', '*.d.ts')).toBe('');
  });

  test('has its stale callers rejected once a signature is edited, in either language', () => {
    for (const [first, source, errorsOf, place] of [
      ['scale', 'index.ts', flowErrors, 'pkgs/till/src/index.js:3'],
      ['till', 'index.js', tscErrors, 'pkgs/till/src/index.ts:2'],
    ] as const) {
      const project = monorepo(manifest, files);
      succeed(project, 'init');
      succeed(project, 'convert', `pkgs/${first}`);
      const name = `pkgs/scale/src/${source}`;
      project.write({ [name]: project.read(name).replace('kg: number', 'kg: number, tare: number') });
      expect(project.run(['sync', '--check']).code).toBe(1);
      succeed(project, 'sync');
      expect(errorsOf(project)).toEqual([place]);
      succeed(project, 'sync', '--check');
    }
  });
});

test.each([
  ['flow-bin', '0.336.0'],
  ['flow-bin-old', '0.150.0'],
])('%s %s accepts the translation of every kind of export, and checks its use', (name, version) => {
  const project = new Sandbox({ ...KINDS, '.flowconfig': `[version]\n${version}\n` });
  succeed(project, 'sync');
  expect(flowErrors(project, name)).toEqual(WRONG_LINES);
});

test.each([
  ['@flow', '[strict]\nunclear-type\nnonstrict-import\n'],
  ['@flow', '[lints]\nall=warn\nunclear-type=off\n'],
  ['@flow', '[lints]\nunclear-type=error\n'],
  ['@flow strict-local', '[strict]\nunclear-type\nnonstrict-import\n'],
  ['@flow strict', '[lints]\nunclear-type=off\n[strict]\nunclear-type\nnonstrict-import\n'],
])('a translation under %s switches off just the lints that are on in %j', (pragma, config) => {
  const project = new Sandbox({
    '.flowconfig': config,
    'id.js': `// ${pragma}\nexport type Id = string;\n`,
    'lib/read.js': `// ${pragma}\nimport type { Id } from '../id';\nexport const read = (id: Id): string => id;\n`,
    'use.js': "// @flow\nimport { read } from './lib/read';\nread('a');\nread(1);\n",
  }).commit();
  succeed(project, 'convert', 'lib');
  project.write({ 'lib/read.ts': project.read('lib/read.ts').replace('): string', '): any') });
  succeed(project, 'sync');
  expect(project.read('lib/read.js.flow')).toContain('any');
  expect(flowErrors(project)).toEqual(['use.js:4']);
});

test('a library definition follows its TypeScript too', () => {
  const project = new Sandbox({
    '.flowconfig': '',
    'flow-typed/env.js':
      "declare type Label = { text: string };\ndeclare var STAGE: string;\ndeclare module 'pad' {\n  declare export function pad(text: string): string;\n}\n",
    'a.js':
      "// @flow\nimport { pad } from 'pad';\nconst label: Label = { text: 'a' };\nconst stage: string = STAGE;\npad('a');\n",
  }).commit();
  succeed(project, 'convert', 'flow-typed');
  const text = project.read('flow-typed/env.d.ts');
  project.write({
    'flow-typed/env.d.ts': text
      .replace('STAGE: string', 'STAGE: number')
      .replace('(text: string', '(text: number'),
  });
  succeed(project, 'sync');
  expect(flowErrors(project)).toEqual(['a.js:4', 'a.js:5']);
});

test.each(Object.entries(COMPILERS))('TypeScript %s accepts the tsconfig of a monorepo', (_, compiler) => {
  const project = monorepo({ main: 'out/index.js' }, BUILT);
  succeed(project, 'migrate');
  expect(tscErrors(project, [], compiler)).toEqual([]);
});
