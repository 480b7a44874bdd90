// Projects that build, and test, with scripts of their own.
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { convertPaths } from '../..';
import { planFinish, siteOf } from '../../toolchain/plan';
import { tscErrors } from '../support/checkers';
import { REPOSITORY, Sandbox } from '../support/sandbox';
import { FLOW, load, manifest, migrated, setUp } from './support';

const BABEL = { '@babel/core': '^7.24.0' };

function run(project: Sandbox, command: string) {
  const modules = project.path('node_modules');
  fs.symlinkSync(fs.realpathSync(join(REPOSITORY, 'node_modules')), modules);
  try {
    const path = [join(modules, '.bin'), process.env.PATH].join(delimiter);
    const { stdout, stderr } = project.exec('env', [`PATH=${path}`, 'sh', '-c', command]);
    return (stdout + stderr).trim();
  } finally {
    fs.rmSync(modules);
  }
}

const COMPUTED = `const names = ['@babel/plugin-transform-flow-strip-types', '@babel/plugin-transform-modules-commonjs'];
module.exports = (api) => {
  api.cache.using(() => names.map((name) => require(name + '/package.json').version).join());
  return { plugins: names.map((name) => require.resolve(name)) };
};
`;
const BUILD = `const babel = require('@babel/core');
const fs = require('fs');
const picomatch = require('picomatch');
const SOURCES = '**/*.js';
fs.mkdirSync('out');
for (const name of fs.readdirSync('src')) {
  if (!picomatch.isMatch('src/' + name, SOURCES)) continue;
  const { code } = babel.transformFileSync('src/' + name);
  fs.writeFileSync('out/' + name, code);
}
`;
const WITH_BUILD = {
  ...manifest({ scripts: { build: 'node scripts/build.js' }, devDependencies: BABEL }),
  'babel.config.js': COMPUTED,
  'scripts/build.js': BUILD,
  'src/main.js': `${FLOW}import {a} from './a';\nclass Box { size: number; }\nconsole.log((a: number), Object.keys(new Box()));\n`,
};

test('a build script with a computed config compiles both languages, and no declarations', async () => {
  const { project, findings } = await setUp(WITH_BUILD);
  expect(findings).toEqual([]);
  await convertPaths(['src/main.js'], { cwd: project.root, force: true });
  expect(project.list()).toContain('src/a.d.ts');
  expect(run(project, 'node scripts/build.js && ls out && node out/main.js')).toBe('a.js\nmain.js\n1 []');
});

test('a build script is left alone unless it is clear where the compiled code goes', async () => {
  const script = BUILD.replace("fs.writeFileSync('out/' + name, code)", 'save(name, code)');
  const { project } = await setUp({ ...WITH_BUILD, 'scripts/build.js': script });
  expect(project.read('scripts/build.js')).toBe(script);
});

test('code that hands Babel a text, with a made-up name or none, still runs', async () => {
  const { project } = await migrated({
    ...manifest({ devDependencies: BABEL }),
    'babel.config.js': "module.exports = { presets: ['@babel/preset-flow'] };\n",
    'src/a.js': `${FLOW}const a: {+b: number} = {b: 1};\n`,
    'check.js': `const { transformSync } = require('@babel/core');
const text = require('fs').readFileSync('./src/a.js', 'utf8');
console.log(transformSync('1 + 1').code, transformSync(text, { filename: 'any.js', minified: true, comments: false }).code);
`,
  });
  expect(run(project, 'node check.js')).toBe('1 + 1; const a={b:1};');
});

test('a package that translated its declarations ships those of each module, before and after its conversion', async () => {
  const { project, json } = await setUp({
    ...manifest({ main: 'lib/a.js', scripts: { types: 'node translate.js -i src -o lib' } }),
    'translate.js':
      "// Makes a .d.ts of each Flow file with flow-api-translator.\nconsole.log('translated');\n",
    'src/b.js': `${FLOW}export const b: string = '';\n`,
  });
  expect(run(project, json().scripts.types)).toBe('translated');
  await convertPaths(['src/a.js'], { cwd: project.root, force: true });
  expect(run(project, json().scripts.types)).toBe('translated');
  expect(project.read('lib/a.d.ts')).toBe('export declare const a: number;\n');

  fs.rmSync(project.path('lib'), { recursive: true });
  await convertPaths([], { cwd: project.root, force: true });
  const { changes } = planFinish(siteOf(project.root, project.root));
  const after = changes.find(({ path }) => path === project.path('package.json'))?.after ?? '';
  expect(JSON.parse(after).scripts.types).toBe('tsc -p tsconfig.types.json --outDir lib');
});

test('a package that shipped what gen-flow-files made ships declarations', async () => {
  const { project, json } = await migrated(
    manifest({
      main: 'lib/a.js',
      scripts: { types: 'gen-flow-files ./src --out-dir ./lib' },
      devDependencies: { 'gen-flow-files': '0.4.11' },
    }),
  );
  run(project, json().scripts.types);
  expect(project.read(json().types)).toBe('export declare const a: number;\n');
  expect(project.read('package.json')).not.toContain('gen-flow-files');
});

test('a script that runs flow-copy-source keeps its package, and is reported', async () => {
  const { json, finish } = await migrated({
    ...manifest({ scripts: { build: 'node build.js' }, devDependencies: { 'flow-copy-source': '2' } }),
    'build.js': 'exec(`npx flow-copy-source src ${out}`);\n',
  });
  expect(json().devDependencies).toHaveProperty('flow-copy-source');
  expect(JSON.stringify(finish.findings)).toContain('flow-left-in-config');
});

test('a toolchain of its own gets TypeScript where that is certain, and a finding where it is not', async () => {
  const { project, json, findings } = await migrated({
    ...manifest({
      scripts: { flow: 'flow src' },
      jest: {
        transform: { '.*': '<rootDir>/compile.js' },
        haste: { hasteImplModulePath: '<rootDir>/names.js' },
      },
      devDependencies: { jest: '26', '@babel/core': '7.28.0' },
    }),
    'src/.flowconfig': '',
    'compile.js':
      "const preset = require('babel-preset-fbjs/configure');\nexports.process = (text, filename) =>\n  babel.transform(text, { presets: [preset({})], filename }).code;\n",
    'names.js': 'exports.getHasteName = (path) => /(\\w+)\\.js$/.exec(path)?.[1];\n',
  });
  expect(json().scripts.flow).toBe('tsc');
  expect(project.read('compile.js')).toContain('typescript');
  expect(findings.map(({ hint }) => hint)).toContain('Make that module name .ts and .tsx files too.');
});

test('a release that puts the build in place of the sources is reported', async () => {
  const { finish } = await migrated(
    manifest({ exports: './src/a.js', scripts: { release: 'mv src src.old && mv build src' } }),
  );
  expect(JSON.stringify(finish)).toContain('puts the compiled build in its place');
});

test('a downloaded definition that a script reads is not removed', async () => {
  const definition = "// flow-typed signature: 0\n// flow-typed version: 1\ndeclare module 'x' {}\n";
  const { project } = await migrated({
    ...manifest({}),
    '.flowconfig': '',
    'flow-typed/npm/read_v1.x.x.js': definition,
    'flow-typed/npm/other_v1.x.x.js': definition,
    'update.js': "require.resolve('./flow-typed/npm/read_v1.x.x');\n",
  });
  expect(project.list().filter((path) => path.startsWith('flow-typed'))).toEqual([
    'flow-typed/npm/read_v1.x.x.js',
  ]);
});

test('an ESLint override for none of the converted files gets no part without files', async () => {
  const { project } = await setUp({
    ...manifest({ devDependencies: { eslint: '^8.57.0' } }),
    '.eslintrc.js': `module.exports = {
  rules: { 'no-unused-vars': 'error' },
  overrides: [{ files: ['vendor/*.js'], rules: { 'no-unused-vars': 'off' } }],
};\n`,
  });
  expect([...load(project, '.eslintrc.js').overrides].map(({ files }) => files)).toEqual([
    ['vendor/*.js'],
    ['*.ts', '*.tsx'],
  ]);
});

test.each([
  ['7.32.0', { args: 'none' }],
  ['8.57.0', { args: 'none', caughtErrors: 'none' }],
])(
  "with ESLint %s, a rule's twin has the options that a level alone leaves in force",
  async (eslint, options) => {
    const { project } = await setUp({
      ...manifest({ devDependencies: { eslint } }),
      'house.js': "module.exports = { rules: { 'no-unused-vars': ['warn', { args: 'none' }] } };\n",
      '.eslintrc.js': `module.exports = {
  extends: './house',
  rules: { 'no-unused-vars': 'error' },
  overrides: [{ files: ['src/*.js'], rules: { 'no-unused-vars': 'warn' } }],
};\n`,
    });
    const twins = [...load(project, '.eslintrc.js').overrides].map(
      ({ rules }) => rules['@typescript-eslint/no-unused-vars'],
    );
    expect(twins).toEqual([undefined, ['error', options], 'warn']);
  },
);

test('a hoisted @babel/register is declared once a file requires it', async () => {
  const { json } = await setUp({
    ...manifest({ scripts: { start: 'node -r @babel/register src/a' }, devDependencies: BABEL }),
    'node_modules/@babel/register/package.json': '{ "version": "7.24.6" }',
  });
  expect(json().devDependencies['@babel/register']).toBe('^7.24.6');
});

test.each([
  ['**/*.d.ts', undefined],
  ['./types/*.d.ts', ['*.d.ts', '!types/*.d.ts']],
])('ESLint goes on reading the declarations in %s', async (glob, ignored) => {
  const { project } = await setUp({
    ...manifest({ devDependencies: { eslint: '^8.57.0' } }),
    '.eslintrc.js': `module.exports = { overrides: [{ files: ['${glob}'], extends: 'plugin:x/y' }] };\n`,
  });
  expect(load(project, '.eslintrc.js').ignorePatterns).toEqual(ignored);
});

describe('files that stay', () => {
  const COMMENTED = `${FLOW}module.exports = (a /*: number */) => a;\n`;
  const TYPED = `${FLOW}export const t: number = 1;\n`;
  const naming = "test('a', () => bundle({ entry: 'main.js' }));\n";

  test.each([
    ['src/worker.js', COMMENTED, { 'src/pool.js': `${TYPED}start(require.resolve('./worker'));\n` }, true],
    ['src/worker.js', COMMENTED, { 'src/pool.js': `${TYPED}start(require('./worker'));\n` }, false],
    [
      'src/index.js',
      `${COMMENTED}require('@babel/register');\nrequire('./a');\n`,
      { 'src/a.js': TYPED },
      true,
    ],
    ['end_tests/sample/main.js', TYPED, { 'end_tests/__tests__/a.js': naming }, true],
    ['test/sample/main.js', TYPED, { 'test/a.js': `require('./sample/main');\n${naming}` }, false],
    ['test/unit/main.js', `${TYPED}it('b', () => {});\n`, { 'test/a.js': naming }, false],
    ['test/helpers/main.js', TYPED, { 'test/a.js': "test('a', () => {});\n" }, false],
  ])('%s (%#)', async (name, text, others, stays) => {
    const project = new Sandbox({ ...manifest({}), ...others, [name]: text });
    await convertPaths([], { cwd: project.root, force: true });
    expect(project.list().includes(name)).toBe(stays);
  });
});

test('what a person wrote among the downloaded definitions is not lost', async () => {
  const { project } = await migrated({
    ...manifest({}),
    '.flowconfig': '',
    'flow-typed/npm/rows_vx.x.x.js': 'declare type Row = {beads: number};\n',
    'flow-typed/npm/pad.js': "declare module 'pad' {}\n",
  });
  expect(project.list().filter((path) => path.startsWith('flow-typed'))).toEqual([
    'flow-typed/npm/pad.js',
    'flow-typed/npm/rows_vx.x.x.d.ts',
  ]);
});

test('TypeScript that used translated declarations compiles as before', async () => {
  const { project } = await migrated({
    ...manifest({ scripts: { types: 'node translate.js -i src -o lib' } }),
    'translate.js': '// Makes a .d.ts of each Flow file with flow-api-translator.\n',
    'src/a.js': `${FLOW}export class Tag<+T> { name: string = ''; }\n`,
    'use.ts': "import { Tag } from './src/a';\nexport const tag: Tag<1> = new Tag<2>();\n",
  });
  expect(tscErrors(project)).toEqual([]);
});
