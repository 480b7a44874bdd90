import type { Status } from '../../core/status';
import { Sandbox } from '../support/sandbox';

const flow = (...lines: string[]) => `// @flow\n${lines.join('\n')}\n`;

function statusOf(project: Sandbox, ...args: string[]): Status {
  const { code, stdout, stderr } = project.run(['status', '--json', ...args]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

const shop = () =>
  new Sandbox({
    '.flowconfig': "[options]\nmodule.name_mapper='^@util/' -> '<PROJECT_ROOT>/src/util/'\n",
    'src/main.js': flow("import './cart/cart';"),
    'src/cart/cart.js': flow(
      "import type { User } from '../user/user';",
      'export type Cart = { user: User };',
    ),
    'src/cart/total.js': flow("const { round } = require('@util/round');", 'round(1);'),
    'src/user/user.js': flow(
      "import type { Cart } from '../cart/cart';",
      'export type User = { cart: ?Cart };',
    ),
    'src/util/round.js': flow(
      '// $FlowFixMe[x] old',
      'export function round(n: number): number { return n; }',
    ),
    'src/util/done.ts': '// @ts-expect-error TS2322 (flowshift): why\nexport const a: string = 1;',
    'tools/build.js': 'console.log(1);\r\nconsole.log(2);\r\n',
  });

test('shows directories, suppressions, the order and its cycles', () => {
  expect(shop().run(['status'])).toMatchObject({
    code: 0,
    stdout: `Files (lines) in    Flow  TypeScript  JavaScript  Suppressions        Converted
src                1 (2)           -           -             -  ░░░░░░░░░░   0%
src/cart           2 (6)           -           -             -  ░░░░░░░░░░   0%
src/user           1 (3)           -           -             -  ░░░░░░░░░░   0%
src/util           1 (3)       1 (2)           -             2  ████░░░░░░  40%
tools                  -           -       1 (2)             -
Total             5 (14)       1 (2)       1 (2)             2  █░░░░░░░░░  12%

Suppressions left
  1 for Flow, 1 for TypeScript (1 marked flowshift)

Order of conversion, leaves first
  1.  src/util   1 file  3 lines
  2.  src/cart  2 files  6 lines  in cycle 1
  3.  src/user   1 file  3 lines  in cycle 1
  4.  src        1 file  2 lines

Import cycles between directories
  1. src/cart -> src/user -> src/cart

Import cycles between files
  1. src/cart/cart.js -> src/user/user.js -> src/cart/cart.js

Next: flowshift convert src/util
`,
  });
});

test('--json has the same, for the folder that is named, and nothing is written', () => {
  const project = shop();
  const before = project.contents();
  const tally = {
    flow: { files: 1, lines: 3 },
    typescript: { files: 1, lines: 2 },
    javascript: { files: 0, lines: 0 },
    suppressions: { flow: 1, typescript: 1, flowshift: 1 },
  };
  expect(statusOf(project, 'src/util')).toEqual({
    version: 1,
    total: tally,
    directories: [{ path: 'src/util', ...tally }],
    order: [{ path: 'src/util', argument: 'src/util', files: 1, lines: 3, imports: [] }],
    cycles: { directories: [], files: [] },
    stale: [],
    problems: [],
  });
  expect(project.contents()).toEqual(before);
});

test('the suggested command converts just its step, until no Flow is left', () => {
  const project = new Sandbox({
    '.flowconfig': '',
    'base.js': flow('export const a: number = 1;'),
    "it's [id]/b.jsx": flow("export { a } from '../base';"),
    "it's [id]/(deep)/c.js": flow("export { a } from '../b';"),
    '-dash/d.js': flow('export { a } from "../it\'s [id]/(deep)/c";'),
  });
  for (let left = 4; left > 0; left--) {
    expect(statusOf(project).total.flow.files).toBe(left);
    const words = /^Next: flowshift (.*)$/m.exec(project.run(['status']).stdout)?.[1];
    const args = project
      .exec('sh', ['-c', `printf '%s\\n' ${words}`])
      .stdout.trimEnd()
      .split('\n');
    expect(project.run([...args, '--force'])).toMatchObject({ code: 0 });
  }
  expect(project.run(['status']).stdout).toMatch(/100%\n\nNext: No Flow is left/);
});

test('generated files are not counted, and are pointed out once their source changes', () => {
  const project = new Sandbox({
    '.flowconfig': '',
    'lib/a.js': flow('export const a: number = 1;'),
    'app/b.js': flow("import { a } from '../lib/a';", 'export const b: number = a;'),
  });
  project.run(['convert', 'lib', '--force']);
  expect(project.list()).toContain('lib/a.js.flow');
  expect(statusOf(project)).toMatchObject({
    total: { flow: { files: 1 }, typescript: { files: 1 } },
    stale: [],
  });

  project.write({ 'lib/a.ts': "export const a: string = '1';\n" });
  expect(statusOf(project).stale).toEqual([{ path: 'lib/a.js.flow', source: 'lib/a.ts' }]);
  expect(project.run(['status']).stdout).toContain('lib/a.js.flow: lib/a.ts has changed since\n  Hint:');
});

test('only comments that are directives count as suppressions', () => {
  const project = new Sandbox({
    'a.js': flow(
      'type A = $FlowFixMe;',
      "'// $FlowFixMe';",
      '// Avoid $FlowFixMe',
      '/*',
      ' * $FlowExpectedError',
      ' */',
    ),
    'b.tsx': "const s = '// @ts-ignore';\nconst b = <b>\n{/* @ts-expect-error */}\n// @ts-ignore\n</b>;\n",
  });
  expect(statusOf(project).total.suppressions).toEqual({ flow: 1, typescript: 1, flowshift: 0 });
});

test('leaves out what convert would leave out', () => {
  const project = new Sandbox({
    '.flowconfig': '[ignore]\n<PROJECT_ROOT>/old/.*\n',
    '.gitignore': 'build\n',
    'build/a.js': flow(),
    'old/a.js': flow(),
    'node_modules/a/a.js': flow(),
    'flow-typed/npm/a_v1.x.x.js': "declare module 'a' {}\n",
    'flow-typed/own.js': 'declare var own: number;\n',
    'src/a.js': '// @noflow\n',
  });
  expect(statusOf(project).directories).toMatchObject([
    { path: 'flow-typed', flow: { files: 1 } },
    { path: 'src', flow: { files: 0 }, javascript: { files: 1 } },
  ]);
});

test('a syntax error is named, and its file still counts and keeps its place', () => {
  const status = statusOf(new Sandbox({ 'a/a.js': flow("import '../b/b';", 'let = = ;'), 'b/b.js': flow() }));
  expect(status.problems).toEqual([{ path: 'a/a.js', message: expect.stringMatching(/\(3:\d+\)$/) }]);
  expect(status.order.map(({ path }) => path)).toEqual(['b', 'a']);
});

test('control characters in a name do not reach the terminal', () => {
  const { stdout } = new Sandbox({ 'a\x1b[2Jb/a.js': flow() }).run(['status']);
  expect(stdout).toContain('a\\u001b[2Jb');
  expect(stdout).not.toContain('\x1b');
});

test('refuses what is not a folder, and bears an empty one', () => {
  const project = new Sandbox({ 'notes.txt': '' });
  expect(project.run(['status', 'gone'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('gone: no such'),
  });
  expect(project.run(['status', 'notes.txt'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a folder'),
  });
  expect(project.run(['status'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('no JavaScript'),
  });
});
