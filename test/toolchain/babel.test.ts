import { Sandbox } from '../support/sandbox';
import { FLOW, load, manifest, migrated, printedBy, setUp } from './support';

const FIELDS = `${FLOW}class Base { constructor() { (this: any).mode = 'base'; } }
class Form extends Base { mode; note: ?string; size: number = 1; }
console.log(JSON.stringify(Object.entries(new Form())));\n`;
const CLASS_PROPERTIES = '@babel/plugin-transform-class-properties';
const babelrc = (config) => ({ 'babel.config.json': JSON.stringify(config, undefined, 2) });
const withBabel = (version, others = {}) =>
  manifest({ devDependencies: { '@babel/core': version, ...others } });

describe('the program prints the same under the edited config', () => {
  const ELISION = {
    'src/log.js': `${FLOW}export const loaded: Array<string> = [];\n`,
    'src/Ring.js': `${FLOW}import {loaded} from './log';\nexport default class Ring {}\nloaded.push('Ring');\n`,
    'src/Wedge.js': `${FLOW}import {loaded} from './log';\nexport type W = number;\nloaded.push('Wedge');\n`,
    'src/main.js': `${FLOW}import {loaded} from './log';\nimport Ring from './Ring';\nimport {type W} from './Wedge';\nexport const f = (r: Ring, w: W) => 1;\nconsole.log(loaded.join());\n`,
  };
  const PRAGMA = {
    'src/dom.js': `${FLOW}export const h = (tag: mixed, _: mixed, ...kids: Array<mixed>): mixed => [tag, ...kids];\nexport const Frag = 'frag';\n`,
    'src/main.js': `${FLOW}import {h, Frag} from './dom';\nconsole.log(JSON.stringify(<><b /></>));\n`,
  };
  const pragma = ['@babel/preset-react', { pragma: 'h', pragmaFrag: 'Frag' }];

  test.each([
    [
      'fields that Flow stripped',
      { presets: ['@babel/preset-flow'] },
      { 'src/main.js': FIELDS },
      '[["mode","base"],["size",1]]',
    ],
    [
      'fields that a plugin set first',
      { presets: ['@babel/flow'], plugins: [CLASS_PROPERTIES] },
      { 'src/main.js': FIELDS },
      '[["mode",null],["note",null],["size",1]]',
    ],
    [
      'fields that were stripped ahead of that plugin',
      { plugins: ['@babel/transform-flow-strip-types', CLASS_PROPERTIES] },
      { 'src/main.js': FIELDS },
      '[["mode","base"],["size",1]]',
    ],
    [
      'a TypeScript preset that runs after that of Flow',
      { presets: ['@babel/typescript', '@babel/flow'] },
      { 'src/main.js': FIELDS },
      '[["mode","base"],["size",1]]',
    ],
    ['imports that are used as types', { presets: ['@babel/flow'] }, ELISION, 'Ring'],
    ['a JSX pragma', { presets: ['@babel/flow', pragma] }, PRAGMA, '["frag",["b"]]'],
    [
      'a JSX pragma, where TypeScript was set up',
      { presets: ['@babel/flow', pragma, '@babel/typescript'] },
      PRAGMA,
      '["frag",["b"]]',
    ],
  ])('%s', async (_, config, sources, printed) => {
    const files = { ...withBabel('^7.29.0'), ...babelrc(config), ...sources };
    expect(printedBy(new Sandbox(files))).toBe(printed);
    expect(printedBy((await setUp(files)).project)).toBe(printed);
    const { project } = await migrated(files);
    expect(project.list().filter((name) => /^src.*\.js$/.test(name))).toEqual([]);
    expect(project.read('babel.config.json')).not.toContain('flow');
    expect(printedBy(project)).toBe(printed);
  });
});

test("Babel's own patterns take TypeScript, but for an override that is for Flow alone", async () => {
  const overrides = [
    { test: '**/*.js', presets: ['@babel/flow'] },
    { test: 'src/*.js', presets: ['@babel/env'] },
  ];
  const { json } = await setUp(babelrc({ env: { build: { ignore: ['**/a.js', 'dist/*.js'] } }, overrides }));
  const config = json('babel.config.json');
  expect(config.env.build.ignore).toEqual(['**/a.js', 'dist/*.js', '**/a.ts', '**/a.tsx']);
  expect(config.overrides.slice(0, 2).map(({ test }) => test)).toEqual([
    '**/*.js',
    ['src/*.js', 'src/*.ts', 'src/*.tsx'],
  ]);
  expect(config.plugins).toEqual([['@babel/plugin-transform-typescript', false]]);
});

test('the tsconfig has the JSX pragma', async () => {
  const { json } = await setUp(babelrc({ presets: [['@babel/react', { pragma: 'h', pragmaFrag: 'Frag' }]] }));
  expect(json('tsconfig.json').compilerOptions).toMatchObject({
    jsxFactory: 'h',
    jsxFragmentFactory: 'Frag',
  });
});

test('Babel 8 gets its own preset, no allowDeclareFields, and fields that stay', async () => {
  const { json, project } = await migrated({
    ...withBabel('^8.0.0'),
    ...babelrc({ presets: ['@babel/preset-flow'] }),
    'src/main.js': FIELDS,
  });
  expect(json('babel.config.json').presets).toEqual([
    ['@babel/preset-typescript', { onlyRemoveTypeImports: true }],
  ]);
  expect(json().devDependencies['@babel/preset-typescript']).toBe('^8.0.0');
  expect(project.read('src/main.ts')).not.toContain('declare');
});

test('Babel 7.9 gets no syntax that it cannot read', async () => {
  const { project } = await migrated({
    ...withBabel('7.9.0'),
    ...babelrc({ presets: ['@babel/flow', '@babel/env'] }),
    'src/unit.js': `${FLOW}export type Unit = string;\nexport const none = '';\n`,
    'src/b.js': `${FLOW}import {none, type Unit} from './unit';\nconst path = require('path');\nexport const unit: Unit = none + path.sep;\n`,
  });
  expect(project.read('src/b.ts')).toMatch(/import type \{ ?Unit ?\}/);
  expect(project.read('src/b.ts')).toMatch(/^const path.* = require\('path'\)/m);
});

test('an older Babel 7 is raised, and the lockfile tells the version', async () => {
  const lock = { 'yarn.lock': '"@babel/core@^7.0.0", "@babel/core@^7.1.0":\n  version "7.4.5"\n' };
  const { json, findings, summary } = await setUp({
    ...withBabel('^7.1.0'),
    ...lock,
    ...babelrc({ presets: ['@babel/flow'] }),
  });
  expect(json().devDependencies['@babel/core']).toBe('^7.21.0');
  expect(findings).toMatchObject([{ id: 'version-raised', message: expect.stringContaining('7.4.5') }]);
  expect(summary.installLine).toMatch(/^yarn add --dev "@babel\/core@\^7\.21\.0" /);
});

test.each([
  [
    "React Native's preset",
    {
      ...withBabel('^7.25.0'),
      'babel.config.js': "module.exports = {presets: ['module:@react-native/babel-preset']};",
    },
  ],
  ['create-react-app', manifest({ dependencies: { 'react-scripts': '5.0.1' } })],
])('%s gets no declare fields', async (_, files) => {
  const { project, summary } = await migrated({ ...files, 'src/main.js': FIELDS });
  expect(project.read('src/main.ts')).not.toContain('declare ');
  expect(summary.changes.map(({ path }) => path)).toEqual(['package.json', 'tsconfig.json']);
});

test('options that a build script gives Babel are edited too, and no config is run', async () => {
  const { project } = await setUp({
    ...manifest({ scripts: { build: 'node tools/build.js' }, devDependencies: { '@babel/core': '7.29.0' } }),
    'tools/build.js':
      "const presets = ['@babel/preset-flow'];\nmodule.exports = { babelrc: false, presets };\n",
    'babel.config.js': "throw new Error('run');\nmodule.exports = { presets: ['@babel/preset-flow'] };",
  });
  expect(load(project, 'tools/build.js').presets).toEqual([
    '@babel/preset-flow',
    ['@babel/preset-typescript', { allowDeclareFields: true, onlyRemoveTypeImports: true }],
  ]);
});

test('a config that is computed is a finding with its line and the change', async () => {
  const text = "module.exports = {\n  presets: require('shared').presets,\n};\n";
  const { findings, project } = await setUp({ 'babel.config.js': text });
  expect(project.read('babel.config.js')).toBe(text);
  expect(findings).toMatchObject([
    {
      path: 'babel.config.js',
      id: 'edit-by-hand',
      line: 1,
      hint: expect.stringContaining('@babel/preset-typescript'),
    },
  ]);
});

test('the Flow preset stays while a file still has its syntax', async () => {
  const { json } = await migrated({
    ...withBabel('7.29.0', { '@babel/preset-flow': '7', 'flow-bin': '0.200.0' }),
    ...babelrc({ presets: ['@babel/preset-flow'] }),
    'src/old.js': '// @noflow\nlet a: number;\n',
  });
  expect(json('babel.config.json').presets).toContain('@babel/preset-flow');
  expect(Object.keys(json().devDependencies).filter((name) => name.includes('flow'))).toEqual([
    '@babel/preset-flow',
  ]);
});
