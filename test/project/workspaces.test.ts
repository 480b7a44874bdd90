import fs from 'node:fs';
import { relative } from 'node:path';
import { Project } from '../../project/project';
import { findRoot } from '../../project/root';
import { Sandbox, type Files } from '../support/sandbox';

const FLOW = '// @flow\n';
const json = JSON.stringify;
const PACKAGES = {
  'packages/a/package.json': json({ name: 'a' }),
  'packages/b/package.json': json({ name: '@scope/b' }),
  'packages/b/fixtures/c/package.json': json({ name: 'c' }),
  'packages/b/node_modules/d/package.json': json({ name: 'd' }),
  'packages/notes/README.md': '',
};

test.each<[string, Files, string[]]>([
  ['npm', { 'package.json': json({ workspaces: ['./packages/*/', 'packages/a'] }) }, ['a', '@scope/b']],
  ['Yarn', { 'package.json': json({ workspaces: { packages: ['packages/{a,x}'] } }) }, ['a']],
  ['pnpm', { 'pnpm-workspace.yaml': "packages:\n  - packages/**\n  - '!**/a'\n" }, ['@scope/b', 'c']],
  ['Lerna', { 'lerna.json': json({ packages: ['packages/b'] }) }, ['@scope/b']],
  ['Lerna by default', { 'lerna.json': '{}' }, ['a', '@scope/b']],
  ['no workspaces', { 'package.json': '{}' }, []],
])('the packages of %s', (_, files, names) => {
  const { root } = new Sandbox({ ...PACKAGES, ...files });
  const packages = Project.around(root).workspaces.around(root)?.packages ?? [];
  expect(packages.map(({ name }) => name)).toEqual(names);
});

test('a package with its own .flowconfig belongs to its monorepo', () => {
  const project = new Sandbox({ ...PACKAGES, 'lerna.json': '{}', 'packages/a/.flowconfig': '' });
  expect(findRoot(project.path('packages/a'), project.root)).toBe(project.root);
});

function monorepo(manifest: object, files: Files): Sandbox {
  return new Sandbox({
    '.gitignore': 'out\n',
    'package.json': json({ workspaces: ['kit', 'app'] }),
    'app/package.json': '{}',
    'kit/package.json': json({ name: 'kit', ...manifest }),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`kit/${name}`, text])),
  });
}

function resolutionIn(sandbox: Sandbox, specifier: string) {
  const found = Project.around(sandbox.root).resolution(specifier, sandbox.path('app/main.js'));
  return found && `${relative(sandbox.path('kit'), found.path)} by ${found.via}`;
}

const SOURCES = { 'src/index.js': FLOW, 'src/tools/saw.ts': '' };

test.each<[string, object, Files, string | undefined]>([
  ['kit', { main: 'src/index.js' }, {}, 'src/index.js by manifest'],
  ['kit', { main: 'src/tools/saw.js' }, {}, 'src/tools/saw.ts by manifest'],
  ['kit', {}, { 'index.js': '' }, 'index.js by path'],
  ['kit', { main: 'out/index.js' }, {}, 'src/index.js by build'],
  ['kit', { main: 'out/index.js' }, { 'out/index.js': '', 'out/index.js.flow': '' }, 'src/index.js by build'],
  ['kit', { main: 'lib' }, { 'lib/index.js': 'committed();' }, 'src/index.js by build'],
  ['kit', { main: 'lib' }, { 'lib/index.js': FLOW }, 'lib/index.js by manifest'],
  ['kit', { main: 'dist/kit.cjs.js' }, {}, 'src/index.js by build'],
  ['kit', { main: 'dist/all.js', source: 'src/tools/saw.ts' }, {}, 'src/tools/saw.ts by manifest'],
  ['kit', { exports: { import: './lib/es/index.mjs' } }, {}, 'src/index.js by build'],
  ['kit/saw', { exports: { './*': { require: './out/cjs/tools/*.js' } } }, {}, 'src/tools/saw.ts by build'],
  ['kit/saw.js', { exports: { './*': './src/tools/*' } }, {}, 'src/tools/saw.ts by manifest'],
  ['kit/src/tools/saw.js', {}, {}, 'src/tools/saw.ts by path'],
  ['kit/lib/tools/saw', {}, {}, 'src/tools/saw.ts by build'],
  ['kit/lib/gone/saw', {}, {}, undefined],
  ['kit/package.json', {}, {}, undefined],
  ['other', {}, {}, undefined],
])('%s, with %j and %j', (specifier, manifest, files, expected) => {
  expect(resolutionIn(monorepo(manifest, { ...SOURCES, ...files }), specifier)).toBe(expected);
});

test('what is installed decides: a link is followed under any name, and a downloaded copy is not ours', () => {
  const project = monorepo({ main: 'src' }, SOURCES).write({ 'app/node_modules/kit/index.js': '' });
  fs.symlinkSync('../../kit', project.path('app/node_modules/alias'));
  expect(resolutionIn(project, 'kit')).toBeUndefined();
  expect(resolutionIn(project, 'alias')).toBe('src/index.js by manifest');
});

test.each([
  ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a package.json in %s resolves as one in UTF-8 does', (_, encode) => {
  const project = monorepo({}, SOURCES).write({
    'package.json': encode(json({ author: 'José', workspaces: ['kit'] })),
    'kit/package.json': encode(json({ name: 'kit', author: 'José', main: 'src/index.js' })),
    'app/package.json': encode(json({ author: 'José', imports: { '#own': './own.js' } })),
    'app/own.js': FLOW,
  });
  expect(['kit', '../kit/src/index.js', '#own'].map((each) => resolutionIn(project, each))).toEqual([
    'src/index.js by manifest',
    'src/index.js by path',
    '../app/own.js by manifest',
  ]);
});
