import { convertPaths, migrate } from '../..';
import { parseFlowConfig, readFlowConfig } from '../../project/flowconfig';
import { Sandbox, type Files } from '../support/sandbox';

const FLOW = '// @flow\nlet a: ?string;\n';
const flowBin = (version: string) => JSON.stringify({ devDependencies: { 'flow-bin': version } });
const installed = (version: string) => ({
  'node_modules/flow-bin/package.json': JSON.stringify({ version }),
});
const configOf = (files: Files) =>
  readFlowConfig(new Sandbox({ '.flowconfig': '', ...files }).path('.flowconfig'));

async function outcomes(files: Files, paths: string[] = [], all = false) {
  const result = await convertPaths(paths, { cwd: new Sandbox(files).root, dryRun: true, all });
  return Object.fromEntries(result.files.map(({ path, output, reason }) => [path, output ?? reason]));
}

const NAMES = ['a.js', 'gen/b.js', 'gen/deep/c.js', 'src/gen/d.js'];

test.each([
  ['[ignore]\n**/gen/**', 'gen/b.js gen/deep/c.js src/gen/d.js'],
  ['[ignore]\ngen/*.js', 'gen/b.js'],
  ['[ignore]\ngen/**\n!gen/deep/**', 'gen/b.js'],
  ['[ignore]\n.*/gen/.*', 'gen/b.js gen/deep/c.js src/gen/d.js'],
  ['[ignore]\n<PROJECT_ROOT>/gen', 'gen/b.js gen/deep/c.js'],
  // One expression makes the whole section the older kind, in which a relative path matches nothing.
  ['[ignore]\n.*/deep/.*\na.js', 'gen/deep/c.js'],
  ['[version]\n0.150.0\n[ignore]\n**/gen/**\na.js\n*.js', ''],
  ['[version]\n0.150.0\n[ignore]\n<PROJECT_ROOT>/gen/**', 'gen/b.js gen/deep/c.js'],
  ['[version]\n0.324.0\n[ignore]\n.*/src/.*\nglob:gen/**\nglob:!gen/*.js', 'gen/deep/c.js src/gen/d.js'],
  ['[version]\n^0.330.0\n[ignore]\n.*/gen/.*\na.js', 'a.js'],
  ['[version]\n^0.330.0\n[ignore]\n<PROJECT_ROOT>/src/.*', 'src/gen/d.js'],
  ["[ignore]\n'gen/*.js' -> 'backup'", 'gen/b.js'],
  ['[rollouts]\nx=10% on, 90% off\n[ignore]\n(x=on) a.js\n(x=off) src/**', 'src/gen/d.js'],
  ['[include]\ngen/\n[options]\nfiles.implicitly_include_root=false', 'a.js src/gen/d.js'],
  ['[include]\n**/gen/*\n[options]\nfiles.implicitly_include_root=false', 'a.js gen/deep/c.js'],
])('%j leaves out %j', (text, expected) => {
  const { ignores } = parseFlowConfig(text, '/app');
  expect(NAMES.filter((name) => ignores(`/app/${name}`)).join(' ')).toBe(expected);
});

test.each<[Files, string | undefined]>([
  [{}, undefined],
  [{ 'package.json': flowBin('latest') }, undefined],
  [{ 'package.json': flowBin('^0.98') }, '0.98.0'],
  [{ 'package.json': flowBin('^0.98'), '.flowconfig': '[version]\n<0.300.0 >=0.120.1' }, '0.120.1'],
  [{ ...installed('0.330.2'), '.flowconfig': '[version]\n>=0.120.0' }, '0.330.2'],
  [{ ...installed('0.330.2'), '.flowconfig': '[version]\n^0.120.0' }, '0.120.0'],
])('the version of Flow in %j is %s', (files, version) => {
  expect(configOf(files).version).toBe(version);
});

test('Flow files that the configuration leaves out are listed, and plain ones are not', async () => {
  const files = {
    '.flowconfig': '[ignore]\nold/**\n[untyped]\n.*/vendor/.*\n[options]\nall=true',
    'old/a.js': FLOW,
    'old/plain.js': 'run();',
    'vendor/b.js': FLOW,
    'vendor/plain.js': 'run();',
    'c.js': 'run();',
  };
  expect(await outcomes(files)).toEqual({
    'c.js': 'c.ts',
    'old/a.js': expect.stringContaining('[ignore]'),
    'vendor/b.js': expect.stringContaining('[untyped]'),
  });
  expect(await outcomes(files, ['vendor'], true)).toMatchObject({ 'vendor/b.js': 'vendor/b.ts' });
});

test('a platform that is ignored as a whole is converted all the same', async () => {
  const files = {
    '.flowconfig': '[ignore]\n.*/*[.]android.js\n.*/old/.*\n.*/broken.web.js',
    'a.android.js': FLOW,
    'old/b.android.js': FLOW,
    'broken.web.js': FLOW,
  };
  expect(await outcomes(files)).toEqual({
    'a.android.js': 'a.android.ts',
    'broken.web.js': expect.stringContaining('[ignore]'),
    'old/b.android.js': expect.stringContaining('[ignore]'),
  });
});

test('other extensions are converted if they are JavaScript, and listed if not', async () => {
  const files = {
    '.flowconfig': '[options]\nmodule.file_ext=.es6\nmodule.file_ext=.vue\nmodule.file_ext=.css',
    'a.es6': FLOW,
    'b.vue': `<script>\n${FLOW}</script>`,
    'c.css': 'a {}',
  };
  expect(await outcomes(files)).toEqual({ 'a.es6': 'a.ts', 'b.vue': expect.stringContaining('.vue file') });
});

describe.each<[string, Files]>([
  ['a bad pattern', { 'other/.flowconfig': '[ignore]\n.*\\(a' }],
  ['a comment after a value', { 'other/.flowconfig': '[options]\nall=true ; for now' }],
  ['UTF-32', { 'other/.flowconfig': Buffer.from('fffe00005b000000', 'hex') }],
  ['a folder in its place', { 'other/.flowconfig/x': '' }],
])('a .flowconfig that cannot be read: %s', (_, broken) => {
  const files = { '.flowconfig': '', 'src/a.js': FLOW, 'other/b.js': FLOW, ...broken };

  test('concerns only its own folder', async () => {
    expect(await outcomes(files, ['src'])).toEqual({ 'src/a.js': 'src/a.ts' });
    expect(await outcomes(files)).toEqual({
      'src/a.js': 'src/a.ts',
      'other/b.js': expect.stringContaining('other/.flowconfig'),
    });
    await expect(outcomes(files, ['other'])).rejects.toThrow('other/.flowconfig');
  });
});

test('suppress_type, [declarations] and @flowtyped keep their meaning under the compiler', async () => {
  const project = new Sandbox({
    '.flowconfig': '[declarations]\n.*/vendor/.*\n[options]\nsuppress_type=$Later',
    '@flowtyped/pad.js.flow': 'declare export function pad(text: string): string;\n',
    'vendor/v.js': "// @flow\nexport const size: number = 'large';\n",
    'a.js': `// @flow
import { pad } from 'pad';
import { size } from './vendor/v';
export const loose: $Later = pad('');
export const wrong = pad(size);
`,
  });
  const { repairs, files } = await migrate('.', { cwd: project.root, force: true });
  expect([repairs.errorsLeft, repairs.suppressions]).toEqual([0, ['a.ts']]);
  expect(files.find(({ path }) => path === 'a.js')?.findings).toMatchObject([
    { id: 'suppressed-error', line: 5, message: expect.stringContaining("'number' is not assignable") },
  ]);
  expect(project.read('a.ts')).toContain('loose: any');
}, 60_000);
