import { symlinkSync, mkdirSync } from 'node:fs';
import { REPOSITORY, Sandbox } from '../../support/sandbox';
import { convert, converted, json, runnable, TYPED } from './support';

const SOURCES = {
  'package.json': json({ private: true }),
  'src/dock.js': TYPED,
  'src/Pier.js': '// @flow\nexport const Pier = (): mixed => <p />;\n',
  'src/plain.js': 'export const plain = 1;\n',
  'test/dock.test.js': TYPED,
};
const manifest = (fields: object) => JSON.stringify({ private: true, ...fields });
const script = (command: string) => manifest({ scripts: { a: command } });

/** In a text, `«old→new»` stands for what is to be rewritten. */
const before = (text: string) => text.replace(/«(.*?)→(.*?)»/gs, '$1');
const after = (text: string) => text.replace(/«(.*?)→(.*?)»/gs, '$2');

const CERTAIN: [string, string][] = [
  [
    'package.json',
    manifest({ main: 'src/dock.«js→ts»', module: './src/Pier.«js→tsx»', bin: { d: 'src/dock.«js→ts»' } }),
  ],
  ['package.json', manifest({ exports: { './src/dock.js': { import: './src/dock.«js→ts»' } } })],
  [
    'package.json',
    '{"exports": {\n  "./*": "./src/*.«js→ts",\n  "./Pier": "./src/Pier.tsx",\n  "./plain": "./src/plain.js»"}}',
  ],
  [
    'package.json',
    manifest({ browser: { './src/dock.«js→ts»': './src/Pier.«js→tsx»' }, files: ['src/*.«js→{js,ts,tsx}»'] }),
  ],
  ['package.json', script('babel-node src/dock.«js→ts» && rollup --input=src/Pier.«js→tsx» -o src/dock.js')],
  ['package.json', script('mocha "test/**/*.«js→{js,ts,tsx}»" && cd src && tape dock.«js→ts» plain.js')],
  [
    'package.json',
    script('concurrently "eslint \'src/*.{js,jsx«→,ts,tsx»}\'" "node -r @babel/register src/dock.«js→ts»"'),
  ],
  [
    'package.json',
    manifest({ jest: { testPathIgnorePatterns: ['dock\\.test\\.«js→(js|tsx?)»$', '/lib/'] } }),
  ],
  [
    'jest.config.js',
    "module.exports = {setupFiles: ['<rootDir>/src/dock.«js→ts»', require.resolve('./src/Pier«→.tsx»')]};",
  ],
  [
    'jest.config.js',
    "module.exports = {moduleNameMapper: {'\\\\.css$': '<rootDir>/src/dock.«js→ts»'}, testMatch: ['**/*.test.«js→{js,ts,tsx}»']};",
  ],
  [
    'rollup.config.js',
    "const input = './src/dock.«js→ts»';\nexport default {input, output: {file: 'src/Pier.js'}};",
  ],
  ['.storybook/config.js', "require.context('../src', true, /\\.«js→(js|tsx?)»$/);"],
  [
    'tools/bundle.js',
    "const root = require('path').join(__dirname, '..');\nrun(path.resolve(root, 'src', 'dock.«js→ts»'));",
  ],
  [
    'test/read.js',
    "fs.readFileSync(`${__dirname}/../src/dock.«js→ts»`); execSync('babel-node src/dock.«js→ts»');",
  ],
  [
    'src/load.js',
    "require(`./dock«.js→»`); require('worker-loader!./dock«.js→»'); import('./dock«.js→»?worker');",
  ],
  [
    'src/load.js',
    "require(`./${name}«.js→»`); require('./' + name + '«.js→»'); jest.mock('a').mock('./dock«.js→»');",
  ],
  ['bin/run', "#!/usr/bin/env node\nrequire('@babel/register');\nrequire('../src/dock«.js→»');"],
  [
    '.github/workflows/ci.yml',
    'steps:\n  - name: Run src/dock.js\n    run: |\n      babel-node src/dock.«js→ts» # src/dock.js\n',
  ],
  ['.github/workflows/ci.yml', "steps:\n  - run: 'tape dock.«js→ts»'\n    working-directory: src\n"],
  ['.mocharc.yml', 'require: ./src/dock.«js→ts»\nspec: test/*.«js→{js,ts,tsx}»\n'],
  ['scripts/go.sh', '#!/bin/sh\nbabel-node "$(dirname "$0")/../src/dock.«js→ts»"\necho src/dock.js\n'],
  [
    'package.json',
    script("prettier '{src,test}/*.«js→{js,ts,tsx}»' '{a.«js→{js,ts,tsx}»,test/*.«js→{js,ts,tsx}»}'"),
  ],
  ['Makefile', 'all:\n\ttape \\\n\t  src/dock.«js→ts»\n'],
  ['.eslintignore', '/src/dock.«js→ts»\nPier.«js→tsx»\nplain.js\n!test/*.js«→\n!test/*.ts\n!test/*.tsx»\n'],
  ['.gitattributes', '*.js text«→\r\n*.ts text\r\n*.tsx text»\r\n'],
  [
    'docs/a.md',
    '[a](../src/dock.«js→ts»#L2), src/dock.js\n\n[b]: /src/Pier.«js→tsx»\n```\n[c](../src/dock.js)\n```\n',
  ],
];

const HARMLESS: [string, string][] = [
  ['src/run.sh', 'cd ../lib && tape dock.js'],
  [
    'src/names.js',
    "// './dock.js'\nlog('dock.js', './dock.js', 'src/dock.js', '**/*.js', /\\.js$/, x.endsWith('.js'));",
  ],
  [
    'test/virtual.js',
    "compile({filename: 'src/dock.js'}); path.join(temporary, 'dock.js'); require('dock.js');",
  ],
  ['test/fixtures/app/package.json', json({ main: '../../../src/dock.js' })],
  [
    'package.json',
    manifest({
      name: 'src/dock.js',
      description: 'See src/dock.js',
      main: 'lib/dock.js',
      files: ['lib/*.js'],
    }),
  ],
  ['.eslintrc.json', json({ overrides: [{ files: ['*.js'] }, { files: ['**/*.{ts,tsx}'] }] })],
  ['webpack.config.js', 'module.exports = {rules: [{test: /\\.jsx?$/}, {test: /\\.tsx?$/}]};'],
  ['index.html', '<script src="https://example.com/src/dock.js"></script>'],
];

test.each([...CERTAIN, ...HARMLESS])('%s: %s', async (name, text) => {
  const { project, left } = await converted({ ...SOURCES, [name]: before(text) });
  expect(project.read(name)).toBe(after(text));
  expect(left).toEqual([]);
});

test.each([
  ['gulpfile.js', "\ngulp.src('src/**/*.js');", '`src/**/*.{js,ts,tsx}`'],
  ['webpack.config.js', 'module.exports = {\nrules: [{test: /\\.js$/}]};', '`\\.(js|tsx?)$`'],
  ['scripts/build.js', "fs.readdirSync('src')\n.filter((name) => name.endsWith('.js'));", 'match `.ts`'],
  ['src/all.js', "\nrequire.context('.', true, /\\.(js|jsx)$/);", '`\\.(js|jsx|tsx?)$`'],
  ['src/lazy.js', '\nimport(`./${name}.js`);', '`./${name}`'],
  ['src/fork.js', "\nstart(path.join(__dirname, 'dock.js'));", '`dock.ts`'],
  ['src/work.js', "\nnew Worker(new URL('./dock.js', import.meta.url));", '`./dock.ts`'],
  ['index.html', '\n<script type="module" src="./src/dock.js"></script>', '`./src/dock.ts`'],
  ['package.json', `\n${script('tape test/*.js')}`, '`test/*.{js,ts,tsx}`'],
  ['package.json', `\n${script('cp src/dock.js lib/')}`, '`src/dock.ts`'],
  ['package.json', `\n${manifest({ exports: { './*': { import: './src/*.js' } } })}`, 'an entry of its own'],
  ['.github/workflows/ci.yml', "on:\n  push: {paths: ['src/**.js']}", 'no braces'],
  ['scripts/bundle.js', "bundle({\ninputFile: 'dock.js', output: 'Pier.js'});", '`dock.ts`'],
  ['stats.json', '\n["src/dock.js"]', '`src/dock.ts`'],
])('%s: %s is left to a person', async (name, text, change) => {
  const { project, left } = await converted({ ...SOURCES, [name]: text });
  expect(project.read(name)).toBe(text);
  expect(left).toEqual([expect.stringContaining(`${name}:2 `)]);
  expect(left[0]).toContain(change);
});

test("a page's script is rewritten where a bundler starts from the page", async () => {
  const { project } = await converted({
    ...SOURCES,
    'package.json': manifest({ devDependencies: { vite: '5' } }),
    'index.html': '<script type="module" src="/src/Pier.js"></script>',
  });
  expect(project.read('index.html')).toContain('"/src/Pier.tsx"');
});

test('a target of `exports` stays when only tests below it were converted', async () => {
  const text = manifest({ exports: { './*': './src/*.js' } });
  const files = { 'package.json': text, 'src/plain.js': '', 'src/__tests__/plain.js': TYPED };
  const { project, left } = await converted(files);
  expect(project.read('package.json')).toBe(text);
  expect(left).toEqual([]);
});

test('a pattern is not widened to TypeScript that it never matched', async () => {
  const { project, left } = await converted({
    ...SOURCES,
    'src/own.ts': '',
    '.prettierignore': 'src/*.js\n',
  });
  expect(project.read('.prettierignore')).toBe('src/*.js\n');
  expect(left).toEqual([expect.stringContaining('match src/own.ts too')]);
});

test('in a converted file, specifiers are seen through casts, and a finding has its line in the original', async () => {
  const { project, left } = await converted({
    ...SOURCES,
    'src/a.js': [
      '// @flow',
      '',
      "(require: any).requireActual('./dock.js');",
      "(require: any)('./dock.js');",
      "(jest: any).requireActual('./dock.js');",
      "new URL('./dock.js', base);",
    ].join('\n'),
  });
  expect(project.read('src/a.ts').match(/\.\/dock[.\w]*/g)).toEqual([
    './dock',
    './dock',
    './dock',
    './dock.js',
  ]);
  expect(left).toEqual([expect.stringContaining('src/a.js:6 ')]);
});

test.each([
  [{ main: 'a.js' }, runnable(), 1],
  [{ bin: 'a.js' }, TYPED, 1],
  [{ main: 'a.js', private: true }, runnable(), 0],
  [{ main: 'a.js' }, TYPED, 0],
])(
  'an entry point that Node must now run as TypeScript is reported: %j (%#)',
  async (fields, text, count) => {
    const { findings } = await converted({ 'package.json': json(fields), 'a.js': text });
    expect(findings.filter(({ id, line }) => id === 'entry-needs-build' && line === 2)).toHaveLength(count);
  },
);

test('a snapshot that cannot be read holds its test back', async () => {
  const utf32 = Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]);
  const { reasons, findings } = await converted(
    { 'a.js': TYPED, '__snapshots__/a.js.snap': utf32, 'b.js': TYPED, 'other/c.js': utf32 },
    ['a.js', 'b.js'],
  );
  expect(reasons['a.js']).toContain('a.js.snap cannot be renamed');
  expect(findings).toContainEqual(
    expect.objectContaining({ path: 'other/c.js', id: 'specifiers-not-updated' }),
  );
});

test('a symbolic link to a renamed file is reported', async () => {
  const project = new Sandbox(SOURCES);
  symlinkSync('src/dock.js', project.path('quay.js'));
  expect((await convert(project)).left).toEqual([expect.stringContaining('quay.js:1 Point it')]);
});

const WORKSPACE = {
  '.flowconfig': '',
  '.eslintignore': 'packages/*/src/*.js\n',
  'package.json': manifest({ workspaces: ['packages/*'], scripts: { a: "mocha 'packages/**/*.js'" } }),
  'packages/tide/package.json': json({ name: 'tide', main: 'src/index.js' }),
  'packages/tide/src/index.js': TYPED,
  'packages/tide/src/low.js': TYPED,
  'packages/app/package.json': json({ name: 'app' }),
  'packages/app/test/a.js': [
    '// @flow',
    "const name: string = 'low';",
    "const found = [require('tide'), require('tide/src/low.js'), require(`../../tide/src/${name}.js`)];",
    "console.log(found.map(({n}) => n).join(), require('fs').existsSync(__dirname + '/../../tide/src/low.js'));\n",
  ].join('\n'),
};

test('in a workspace, Node finds the same modules afterwards', async () => {
  const project = new Sandbox(WORKSPACE);
  mkdirSync(project.path('node_modules'));
  symlinkSync('../packages/tide', project.path('node_modules/tide'));
  const withCompiler = `
    const babel = require(${json(`${REPOSITORY}/node_modules/@babel/core`)});
    for (const [extension, preset] of [['.js', 'flow'], ['.ts', 'typescript']]) {
      const load = require.extensions['.js'];
      require.extensions[extension] = (module, file) => {
        if (!file.startsWith(process.cwd())) return load(module, file);
        const options = {cwd: ${json(REPOSITORY)}, presets: ['@babel/' + preset], plugins: ['@babel/transform-modules-commonjs']};
        module._compile(babel.transformFileSync(file, options).code, file);
      };
    }
    require('./packages/app/test/a');`;
  const output = () => project.exec(process.execPath, ['-e', withCompiler]).stdout;
  expect(output()).toBe('1,1,1 true\n');
  await convert(project);
  expect(project.read('packages/tide/package.json')).toContain('"src/index.ts"');
  expect(output()).toBe('1,1,1 true\n');
});

test.each([
  [['packages/tide', 'packages/app']],
  [['packages/app', 'packages/tide/src/low.js', 'packages/tide']],
])('converting %j in turn ends as converting at once does', async (steps) => {
  const stepwise = new Sandbox(WORKSPACE);
  for (const step of steps) await convert(stepwise, [step]);
  // Only a step that leaves Flow behind has to lead it to the packages that are converted.
  const mappers = expect.stringMatching(/^(\[options\]\n(module\.name_mapper=.*\n)+)?$/);
  expect(stepwise.contents()).toEqual({
    ...(await converted(WORKSPACE)).project.contents(),
    '.flowconfig': mappers,
  });
});

test('while Flow is left, `main` has no extension, which leads Flow to the declarations', async () => {
  const { project } = await converted(WORKSPACE, ['packages/tide']);
  expect(project.read('packages/tide/package.json')).toContain('"src/index"');
});

test('a run that stopped after any of its renames is finished by the same command', async () => {
  const whole = (await converted(WORKSPACE)).project.contents();
  const modules = Object.keys(WORKSPACE).filter((name) => name.endsWith('.js'));
  for (const done of [undefined, ...modules]) {
    const edits = Object.entries(whole).filter(
      ([name]) => !name.endsWith('.ts') || name === done?.replace(/js$/, 'ts'),
    );
    const left = Object.entries(WORKSPACE).filter(([name]) => name !== done);
    const { project } = await converted(Object.fromEntries([...left, ...edits]));
    expect(project.contents()).toEqual(whole);
  }
});

test('a dry run shows the edits, on top of those that it is given', async () => {
  const project = new Sandbox({ ...SOURCES, 'jest.config.js': '' });
  const contents = project.contents();
  const edited = new Map([
    [project.path('jest.config.js'), "module.exports = {setupFiles: ['./src/dock.js']};"],
  ]);
  const { sideEffects } = await convert(project, [], { dryRun: true, edited });
  expect(sideEffects).toMatchObject([{ path: 'jest.config.js', after: expect.stringContaining('dock.ts') }]);
  expect(project.contents()).toEqual(contents);
});

test('--out-dir changes nothing outside its folder, and --no-boundary reports in place of editing', async () => {
  const files = { ...SOURCES, 'package.json': manifest({ main: 'src/dock.js' }) };
  const { project } = await converted(files, [], { outDir: 'out' });
  expect(
    Object.fromEntries(Object.entries(project.contents()).filter(([name]) => !name.startsWith('out/'))),
  ).toEqual(files);
  const alone = await converted(files, [], { boundary: false });
  expect(alone.project.read('package.json')).toBe(files['package.json']);
  expect(alone.left).toEqual(['package.json:1 Change it to `src/dock.ts`.']);
});

test('a file with uncommitted changes is not edited', async () => {
  const project = new Sandbox(SOURCES).commit().write({ 'package.json': manifest({ main: 'src/dock.js' }) });
  await expect(convert(project, [], { force: false })).rejects.toThrow('package.json');
});
