// Monorepos, and TypeScript that was there before.
import { convertPaths, migrate, statusOf, sync } from '../..';
import { formatStatus } from '../../report/status';
import { planInit } from '../../toolchain/init';
import { tscErrors } from '../support/checkers';
import { BUILT, monorepo, withLine } from '../support/monorepo';
import { Sandbox } from '../support/sandbox';

const json = JSON.stringify;
const STRICT = { strict: true, noEmit: true, types: [], module: 'preserve' };
const WRONG = '// @flow\nexport const wrong: number = "one";\n';

async function migrated(project: Sandbox) {
  const result = await migrate('.', { cwd: project.root });
  expect(result.files.filter(({ status }) => status === 'failed')).toEqual([]);
  return result;
}
const CLEAN = { repairs: { errorsLeft: 0, projectErrors: [] } };

test('a call into a package whose main is build output is still checked', async () => {
  const project = monorepo({ main: 'out/index.js' }, BUILT);
  expect(await migrated(project)).toMatchObject(CLEAN);
  expect(withLine(project, 'pkgs/till/src/index.ts', "grams('x');", tscErrors)).toEqual([
    'pkgs/till/src/index.ts:3',
  ]);
});

test('where a tsconfig of its own leads a package to build output, the loss is reported', async () => {
  const project = monorepo({ main: 'out/index.js' }, { ...BUILT, 'pkgs/till/tsconfig.json': '{}' });
  const { files } = await convertPaths(['pkgs/till'], { cwd: project.root, dryRun: true });
  expect(files[0]?.findings).toMatchObject([
    { id: 'types-of-build-output', hint: expect.stringContaining('"scale": ["../scale/src/index"]') },
  ]);
});

test('entry points and deep paths still lead to the renamed files', async () => {
  const project = monorepo(
    { main: 'src/index.js' },
    {
      'pkgs/scale/src/tare.js': '// @flow\nexport const tare: number = 1;\n',
      'pkgs/till/deep.js': "// @flow\nimport { tare } from 'scale/src/tare.js';\nconsole.log(tare);\n",
    },
  );
  expect(json(planInit(project.root).advice)).not.toContain('@types/scale');
  expect(await migrated(project)).toMatchObject(CLEAN);
  const specifiers = ['scale', /'(.*)'/.exec(project.read('pkgs/till/deep.ts'))![1]];
  const script = `require.extensions['.ts'] = () => {}; for (const each of ${json(specifiers)}) console.log(require.resolve(each))`;
  expect(project.exec(process.execPath, ['-e', script]).stdout.trim().split('\n')).toEqual(
    ['index', 'tare'].map((name) => project.path(`pkgs/scale/src/${name}.ts`)),
  );
});

test('packages with a tsconfig of their own are left to it, and their Flow is repaired under it', async () => {
  const own = {
    'pkgs/relaxed/package.json': '{}',
    'pkgs/relaxed/tsconfig.json': json({ compilerOptions: { ...STRICT, strict: false } }),
    'pkgs/relaxed/label.ts': 'export const label: string = null;\n',
    'pkgs/modern/package.json': '{}',
    'pkgs/modern/tsconfig.json': json({
      compilerOptions: { ...STRICT, noUncheckedIndexedAccess: true, paths: { '~/*': ['./src/*'] } },
      include: ['src'],
    }),
    'pkgs/modern/src/port.ts': 'export const port = 80;\n',
    'pkgs/modern/src/first.ts':
      "import { port } from '~/port';\n// @ts-expect-error it may be missing\nexport const first: number = [port].slice()[0];\n",
  };
  const project = monorepo(
    { main: 'src/index.js' },
    {
      ...own,
      'pkgs/relaxed/old.js': `${WRONG}export const none: string = null;\n`,
      'pkgs/modern/test/a.js': WRONG,
    },
  );
  const { repairs } = await migrated(project);
  expect(repairs).toMatchObject({
    ...CLEAN.repairs,
    suppressions: ['pkgs/modern/test/a.ts', 'pkgs/relaxed/old.ts'],
  });
  expect(project.contents()).toMatchObject(own);
  expect(['.', 'pkgs/relaxed', 'pkgs/modern'].flatMap((each) => tscErrors(project, ['-p', each]))).toEqual(
    [],
  );
});

test('TypeScript that was there keeps its errors, which count; what convert made earlier is repaired', async () => {
  const mine = 'export const mine: number = "two";\n';
  const project = new Sandbox({
    'a/a.js': WRONG,
    'b/b.js': WRONG,
    'c.js': `${WRONG}import './mine';\n`,
    'mine.ts': mine,
  }).commit();
  await convertPaths(['a'], { cwd: project.root, commit: true });
  await convertPaths(['b'], { cwd: project.root });
  const { repairs, files } = await migrated(project);
  expect(repairs).toMatchObject({ errorsLeft: 1, suppressions: ['a/a.ts', 'b/b.ts', 'c.ts'] });
  expect(files).toContainEqual(
    expect.objectContaining({
      path: 'mine.ts',
      findings: [expect.objectContaining({ id: 'remaining-error' })],
    }),
  );
  expect(project.read('mine.ts')).toBe(mine);
});

test('TypeScript that nothing checked before, and that fails, is left out of the new tsconfig', async () => {
  const files = {
    'pkgs/ui/package.json': '{}',
    'pkgs/ui/index.ts': "export * from './loose';\n",
    'pkgs/ui/loose.ts': 'export const same = (value) => value;\n',
  };
  const project = monorepo({ main: 'src/index.js' }, files);
  const result = await migrated(project);
  expect(result).toMatchObject(CLEAN);
  expect(result.files.find(({ path }) => path === 'pkgs/ui/loose.ts')?.findings).toMatchObject([
    { id: 'left-out-of-tsconfig' },
  ]);
  expect(project.contents()).toMatchObject(files);
  expect(tscErrors(project)).toEqual([]);
});

test('references are followed, for the check and for the settings', async () => {
  const project = new Sandbox({
    'tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': json({
      compilerOptions: { ...STRICT, module: 'esnext', moduleResolution: 'bundler' },
      include: ['src'],
    }),
    'src/a.js': `${WRONG}export function read(box) { return box.size; }\n`,
    'src/b.js': '// @flow\nmodule.exports = 1;\n',
  }).commit();
  const { repairs } = await migrated(project);
  expect(repairs).toMatchObject(CLEAN.repairs);
  expect(repairs.errorsBefore).toBeGreaterThan(1);
  expect(project.read('src/b.ts')).not.toContain('export =');
  expect(tscErrors(project, ['-b'])).toEqual([]);
});

test('a tsconfig for other files stays as it is, and a second one checks the converted files', async () => {
  const theirs = json({ compilerOptions: { noEmit: true, types: [] }, include: ['types'] });
  const project = new Sandbox({
    'package.json': json({ scripts: { check: 'flow check' } }),
    'tsconfig.json': theirs,
    'types/loose.ts': 'export const loose = (any) => any;\n',
    'src/a.js': WRONG,
  }).commit();
  expect(await migrated(project)).toMatchObject({ repairs: { ...CLEAN.repairs, errorsBefore: 1 } });
  expect(project.read('tsconfig.json')).toBe(theirs);
  const { check } = JSON.parse(project.read('package.json')).scripts;
  expect(check).toBe('tsc -p tsconfig.flowshift.json');
  const errorsOf = () => tscErrors(project, check.split(' ').slice(1));
  expect(errorsOf()).toEqual([]);
  expect(withLine(project, 'src/a.ts', 'wrong.length;', errorsOf)).toHaveLength(1);
});

test('a tsconfig that only checks takes in the rest of the Flow, and nothing else', async () => {
  const project = new Sandbox({
    'tsconfig.json': json({ compilerOptions: STRICT, include: ['src'] }),
    'src/a.js': '// @flow\nexport const a: number = 1;\n',
    'demo/deep/b.js': WRONG,
    'tools/c.js': WRONG,
    'tools/loose.ts': 'export const loose = (any) => any;\n',
  }).commit();
  expect(await migrated(project)).toMatchObject({ repairs: { ...CLEAN.repairs, errorsBefore: 2 } });
  expect(tscErrors(project)).toEqual([]);
});

test('a name mapper goes once no Flow file needs it, unless a person wrote it', async () => {
  const theirs = "[options]\nmodule.name_mapper='^old$' -> '<PROJECT_ROOT>/pkgs/scale/src/index'\n";
  const project = monorepo({ main: 'src/index.js' }, { '.flowconfig': theirs, 'rest.js': WRONG });
  const options = { cwd: project.root, force: true };
  await convertPaths(['pkgs/scale'], options);
  await sync('.', options);
  expect(project.read('.flowconfig')).toContain("module.name_mapper='^scale$'");
  await convertPaths(['pkgs/till'], options);
  expect(project.read('.flowconfig')).toBe(theirs);
});

test('a converted file that no program checked does not pass', () => {
  const project = new Sandbox({
    'tsconfig.json': json({ compilerOptions: STRICT, include: ['src'] }),
    'src/a.js': "// @flow\nimport '../shared/b';\n",
    'shared/b.js': WRONG,
    'tools/c.js': WRONG,
  }).commit();
  const { code, report } = project.runWithReport(['migrate', '--no-setup']);
  expect(code).toBe(1);
  expect(report.files.map(({ findings }) => findings.map(({ id }) => id))).toEqual([
    ['suppressed-error'],
    [],
    ['not-checked'],
  ]);
});

test('a module that ships both kinds of declarations keeps them', async () => {
  const files = {
    'bell.js': "exports.ring = (times) => 'ding'.repeat(times);\n",
    'bell.js.flow': '// @flow\ndeclare export function ring(times: number): string;\n',
    'bell.d.ts': 'export function ring(times: number): string;\n',
  };
  const project = new Sandbox(files).commit();
  const result = await migrated(project);
  expect(result).toMatchObject(CLEAN);
  expect(result.files[1]).toMatchObject({
    path: 'bell.js.flow',
    reason: expect.stringContaining('bell.d.ts'),
  });
  expect(project.contents()).toMatchObject(files);
});

test('a package.json in Latin-1 changes nothing about a step', async () => {
  const step = async (encoding: BufferEncoding) => {
    const project = new Sandbox({
      'package.json': Buffer.from(json({ author: 'José' }), encoding),
      'money/b.js': '// @flow\nexport const b: number = 1;\n',
      'app/a.js': "// @flow\nimport { b } from '../money/b.js';\n",
    });
    await convertPaths(['money'], { cwd: project.root, force: true });
    return { ...project.contents(), 'package.json': '' };
  };
  const expected = await step('utf8');
  expect(Object.keys(expected)).toContain('money/b.js.flow');
  expect(await step('latin1')).toEqual(expected);
});

test('status orders packages, leaves first', () => {
  const project = monorepo(
    { main: 'out/index.js' },
    {
      'pkgs/app/package.json': json({ name: 'app' }),
      'pkgs/app/main.js': "// @flow\nimport 'till/src';\nimport 'scale';\n",
    },
  );
  const status = statusOf('.', { cwd: project.root });
  expect(status.packages).toEqual([
    { name: 'scale', path: 'pkgs/scale', files: 1, lines: 2, imports: [] },
    { name: 'till', path: 'pkgs/till', files: 1, lines: 3, imports: ['scale'] },
    { name: 'app', path: 'pkgs/app', files: 1, lines: 3, imports: ['scale', 'till'] },
  ]);
  expect(formatStatus(status, { color: false })).toMatch(
    /1\. +scale +pkgs\/scale[^]*Next: flowshift convert pkgs\/scale\n/,
  );
  project.write({ 'pkgs/scale/src/back.js': "// @flow\nimport 'till/src';\n" });
  expect(statusOf('.', { cwd: project.root }).cycles.packages).toMatchObject([
    { members: ['scale', 'till'] },
  ]);
});
