import { siteOf } from '../../toolchain/plan';
import { FLOW, load, manifest, migrated, setUp } from './support';

const TEST = { 'src/a.test.js': `${FLOW}test('a', () => {});\n` };

describe('Jest', () => {
  test('patterns take TypeScript, and the name of a transformer stays', async () => {
    const jest = {
      moduleFileExtensions: ['js', 'json'],
      testMatch: ['**/*.test.js'],
      collectCoverageFrom: ['src/**/*.js', 'vendor/*.js'],
      transform: { '^.+\\.js$': '<rootDir>/node_modules/weave/compile.js' },
    };
    const { json } = await setUp({ ...manifest({ jest, devDependencies: { jest: '^27' } }), ...TEST });
    expect(json().jest).toEqual({
      moduleFileExtensions: ['js', 'ts', 'tsx', 'json'],
      testMatch: ['**/*.test.{js,ts,tsx}'],
      collectCoverageFrom: ['src/**/*.{js,ts,tsx}', 'vendor/*.js', '!**/*.d.ts'],
      transform: { '^.+\\.(js|tsx?)$': '<rootDir>/node_modules/weave/compile.js' },
    });
    expect(json().devDependencies['@types/jest']).toBe('^27.0.0');
  });

  test('a path follows its file, with or without a slash after <rootDir>', async () => {
    const { json } = await migrated(
      manifest({ jest: { setupFiles: ['<rootDir>src/a.js', '<rootDir>/src/a.js'] } }),
    );
    expect(json().jest.setupFiles).toEqual(['<rootDir>src/a.ts', '<rootDir>/src/a.ts']);
  });

  test('in a package of ES modules, the real Jest finds ./a.js as a.ts', async () => {
    const { project } = await migrated({
      ...manifest({ type: 'module', scripts: { test: 'jest' } }),
      '.babelrc':
        '{"presets": ["@babel/preset-flow"], "plugins": ["@babel/plugin-transform-modules-commonjs"]}',
      'src/a.test.js': "import {a} from './a.js';\ntest('a', () => expect(a).toBe(1));\n",
    });
    const { stdout } = project
      .linkNodeModules()
      .exec(project.path('node_modules/.bin/jest'), ['-i', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 1 });
  });
});

test('each package of a workspace is set up by its own configs', async () => {
  const { json, project, summary } = await setUp({
    ...manifest({ workspaces: ['pkgs/*'], devDependencies: { jest: '30' } }),
    'pkgs/oven/package.json':
      '{"name": "oven", "scripts": {"build": "babel src -d out"}, "devDependencies": {"@babel/core": "7.29.0"}}',
    'pkgs/oven/.babelrc': '{"presets": ["@babel/preset-flow"]}',
    'pkgs/oven/jest.config.js': "module.exports = {collectCoverageFrom: ['src/*.js']};",
    'pkgs/oven/src/heat.js': `${FLOW}export const heat: number = 1;\n`,
    'pkgs/plain/package.json': '{"name": "plain", "scripts": {"build": "babel src -d out"}}',
    'pkgs/plain/src/b.js': '',
  });
  expect(json('pkgs/oven/package.json')).toMatchObject({
    scripts: { build: expect.stringContaining('--extensions .js,.jsx,.ts,.tsx') },
    devDependencies: { '@babel/preset-typescript': '^7.21.0' },
  });
  expect(load(project, 'pkgs/oven/jest.config.js').collectCoverageFrom).toContain('src/*.{js,ts,tsx}');
  expect(summary.changes.map(({ path }) => path)).not.toContain('pkgs/plain/package.json');
  expect(summary.installLine).toBe('npm install');
});

test('globs in scripts, Storybook and lint-staged are widened, and those for other files are not', async () => {
  const { json, project } = await setUp({
    ...manifest({
      scripts: {
        unit: "mocha -r @babel/register 'src/**/*.test.js'",
        format: 'prettier --parser flow --check src/*.js "dist/*.js"',
      },
      'lint-staged': { '*.js': 'eslint' },
      devDependencies: { mocha: '10', '@babel/core': '7.29.0', '@storybook/react': '7.0.0' },
    }),
    ...TEST,
    '.storybook/main.js': "module.exports = {stories: ['../src/**/*.test.js']};",
  });
  expect(json()).toMatchObject({
    scripts: {
      unit: "mocha -r ./babel-register.js 'src/**/*.test.{js,ts,tsx}' --extension js,ts,tsx,cjs,mjs",
      format: 'prettier --check "src/*.{js,ts,tsx}" "dist/*.js"',
    },
    'lint-staged': { '*.{js,ts,tsx}': 'eslint' },
  });
  expect(load(project, '.storybook/main.js').stories).toEqual(['../src/**/*.test.{js,ts,tsx}']);
});

describe('versions', () => {
  test.each([
    [{}, { typescript: '~7.1.0' }],
    [{ eslint: '6.8.0' }, { typescript: '~5.9.0', '@typescript-eslint/parser': '^5.62.0' }],
    [
      { eslint: '^8.57.0', react: '^17.0.2' },
      { typescript: '~6.0.0', '@typescript-eslint/parser': '^8.58.0', '@types/react': '^17.0.0' },
    ],
    [{ 'react-scripts': '5.0.1' }, { typescript: '~4.9.0' }],
    [{ typescript: '3.8.3' }, { typescript: '~5.9.0' }],
    [{ typescript: '~5.7.0' }, { typescript: '~5.7.0' }],
  ])('beside %j', async (devDependencies, expected) => {
    const { json } = await setUp({
      ...manifest({ devDependencies }),
      '.nvmrc': 'v22.1.0\n',
      ...('eslint' in devDependencies && { '.eslintrc.json': '{"parser": "babel-eslint"}' }),
    });
    expect(json().devDependencies).toMatchObject({
      '@types/node': 'react-scripts' in devDependencies ? '^16.0.0' : '^22.0.0',
      ...expected,
    });
  });

  test.each([
    ['pnpm-lock.yaml', 'pnpm add --save-dev "'],
    ['yarn.lock', 'yarn add --dev "'],
    ['package-lock.json', 'npm install --save-dev "'],
  ])('%s names the package manager', async (lockfile, start) => {
    const { summary } = await setUp({ ...manifest({}), [lockfile]: '{}' });
    expect(summary.installLine.startsWith(start)).toBe(true);
  });
});

describe('ESLint', () => {
  const config = {
    extends: ['eslint:recommended', 'plugin:flowtype/recommended'],
    plugins: ['flowtype'],
    rules: { 'no-shadow': ['warn', { hoist: 'all' }], 'flowtype/semi': 2 },
  };

  test('rules keep their options for TypeScript, comments follow them, and the plugin for Flow goes', async () => {
    const { json, project } = await migrated({
      ...manifest({
        scripts: { lint: 'eslint src' },
        devDependencies: { eslint: '6.8.0', 'eslint-plugin-flowtype': '4' },
      }),
      '.eslintrc.json': JSON.stringify(config, undefined, 2),
      'src/b.js': `${FLOW}/* eslint-disable flowtype/semi */\n// eslint-disable-next-line flowtype/semi, no-unused-vars\nconst b: string = 'eslint-disable no-shadow';\n`,
    });
    expect(json('.eslintrc.json').overrides[0].rules).toMatchObject({
      'no-shadow': 'off',
      '@typescript-eslint/no-shadow': ['warn', { hoist: 'all' }],
    });
    expect(project.read('.eslintrc.json') + project.read('package.json')).not.toContain('flowtype');
    expect(project.read('src/b.ts').trim()).toBe(
      "// eslint-disable-next-line @typescript-eslint/no-unused-vars\nconst b: string = 'eslint-disable no-shadow';",
    );
    expect(json().scripts.lint).toBe('eslint src --ext .js,.ts,.tsx');
  });

  test('a config that the script names applies from the package, wherever it lies', async () => {
    const { project } = await migrated({
      ...manifest({
        scripts: { lint: 'eslint src --config setup/eslint.config.js' },
        devDependencies: { eslint: '^10.0.0' },
      }),
      'setup/eslint.config.js': "module.exports = [{ files: ['src/*.js'], rules: { eqeqeq: 2 } }];\n",
      'src/b.js': `${FLOW}export const isOne = (a: number): boolean => a == 1;\n`,
    });
    project.linkNodeModules();
    const files = [{ path: project.path('src/b.js'), output: project.path('src/b.ts') }];
    const built = require('../../dist/toolchain/tools/eslint/reconcile');
    const { findings } = await built.planLint(siteOf(project.root, project.root), files);
    expect(findings.map(([, { message }]) => message)).toEqual([expect.stringContaining('The rule eqeqeq')]);
  });

  test.each([
    [undefined, true],
    ['@babel/eslint-parser', true],
    ['babel-eslint', false],
  ])("with the parser %s, Flow's preset stays for the JavaScript that is left: %s", async (parser, stays) => {
    const { project, finish } = await migrated({
      ...manifest({ devDependencies: { eslint: '8.57.0', 'eslint-plugin-flowtype': '8' } }),
      '.eslintrc.json': JSON.stringify({ ...config, parser }, undefined, 2),
      'src/view.js': 'export const view = <p />;\n',
    });
    expect(project.read('.eslintrc.json').includes('plugin:flowtype/recommended')).toBe(stays);
    expect(project.read('package.json').includes('eslint-plugin-flowtype')).toBe(stays);
    expect(JSON.stringify(finish.findings).includes('flow-left-in-config')).toBe(stays);
  });

  test('TypeScript with a tsconfig of its own, which was not linted, still is not', async () => {
    const { project } = await migrated({
      ...manifest({ devDependencies: { eslint: '^10.0.0' } }),
      'eslint.config.js': 'module.exports = [{ rules: { eqeqeq: 2 } }];\n',
      'typings/tsconfig.json': '{}',
      'typings/check.ts': 'export const isOne = (a: number) => a == 1;\n',
    });
    const { stdout } = project
      .linkNodeModules()
      .exec(project.path('node_modules/.bin/eslint'), ['-f', 'json']);
    expect(JSON.parse(stdout).map(({ filePath }) => filePath)).toEqual(
      ['eslint.config.js', 'src/a.ts'].map((name) => project.path(name)),
    );
  });

  test('the real ESLint reads the converted files under a flat config, and still finds faults', async () => {
    const { project } = await migrated({
      ...manifest({ devDependencies: { eslint: '^10.0.0' } }),
      'eslint.config.js': "const js = require('@eslint/js');\n\nmodule.exports = [js.configs.recommended];\n",
      'src/b.js': `${FLOW}export type Listener = (event: Event) => void;\nconst unused: number = 1;\n`,
    });
    const { stdout } = project
      .linkNodeModules()
      .exec(project.path('node_modules/.bin/eslint'), ['-f', 'json', 'src']);
    expect(JSON.parse(stdout).map(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([
      [],
      ['@typescript-eslint/no-unused-vars'],
    ]);
  });
});

test('a config with an import assertion is edited, a source is converted, and both keep it', async () => {
  const assertion = "import pkg from './package.json' assert { type: 'json' };\n";
  const { project } = await migrated({
    'src/b.js': `${FLOW}${assertion}export const name: string = pkg.name;\n`,
    'rollup.config.mjs': `${assertion}import babel from '@rollup/plugin-babel';\n\nexport default { plugins: [babel()] };\n`,
  });
  for (const name of ['rollup.config.mjs', 'src/b.ts']) expect(project.read(name)).toContain(assertion);
  expect(project.read('rollup.config.mjs')).toContain("'.ts'");
});

test('each Rollup build gets a resolver that finds TypeScript, and only the one that had it finds packages', async () => {
  const { project } = await setUp({
    'rollup.config.js': `const resolve = require('@rollup/plugin-node-resolve');
const babel = require('@rollup/plugin-babel');
module.exports = [{ plugins: [resolve(), babel()] }, { plugins: [babel()] }];`,
  });
  const builds = load(project, 'rollup.config.js', () => (options) => options);
  const extensions = expect.arrayContaining(['.ts', '.tsx']);
  expect(builds).toEqual([
    { plugins: [{ extensions }, { extensions }] },
    { plugins: [{ extensions, resolveOnly: [/^[./]|:/] }, { extensions }] },
  ]);
});

test("stylelint's processor gets a parser that reads `import type`, or a finding", async () => {
  const lockOf = (old, newer) => `${old}:\n  version "7.8.4"\n\n${newer}:\n  version "7.9.4"\n`;
  const [first, own, last] = ['^7.1.0', '^7.8.3', '^7.9.0'].map((range) => `"@babel/parser@${range}"`);
  const files = {
    ...manifest({ devDependencies: { 'stylelint-processor-styled-components': '1.10.0' } }),
    'node_modules/stylelint-processor-styled-components/package.json':
      '{"dependencies": {"@babel/parser": "^7.8.3"}}',
    'node_modules/@babel/parser/package.json': '{"version": "7.8.4"}',
  };
  const { project } = await setUp({ ...files, 'yarn.lock': lockOf(`${first}, ${own}`, last) });
  expect(project.read('yarn.lock')).toBe(lockOf(first, `${own}, ${last}`));
  expect((await setUp(files)).findings).toMatchObject([{ id: 'edit-by-hand', line: 3 }]);
});

test('Vite finds and compiles the new extensions, and loses its plugin for Flow', async () => {
  const { project } = await migrated({
    ...manifest({ scripts: { build: 'vite build' } }),
    'vite.config.mjs':
      "import { flowPlugin } from '@bunchtogether/vite-plugin-flow';\nexport default {\n  plugins: [flowPlugin()],\n  resolve: { extensions: ['.js', '.json'] },\n};\n",
  });
  expect(project.read('vite.config.mjs')).toBe(
    "export default {\n  plugins: [],\n  resolve: { extensions: ['.js', '.ts', '.tsx', '.json'] },\n};\n",
  );
});

describe("Flow's tooling", () => {
  const files = {
    ...manifest({
      scripts: {
        check: 'flow check --max-warnings=0',
        types: 'flow-typed install',
        test: 'npm run types && npm run check && jest',
      },
      devDependencies: { 'flow-bin': '0.200.0', 'flow-typed': '3' },
    }),
    '.flowconfig': '',
    'flow-typed/npm/pad_v1.x.x.js': "declare module 'pad' {}\n",
    '.travis.yml': 'script:\n  - npx flow check\n  - npx flow-typed install --skip\n',
  };

  test('goes once no Flow is left', async () => {
    const { json, project, finish } = await migrated(files);
    expect(json().scripts).toEqual({ check: 'tsc', test: 'npm run check && jest' });
    expect(project.list().filter((name) => name.includes('flow'))).toEqual([]);
    expect(finish.removed.sort()).toEqual(['flow-bin', 'flow-typed']);
    expect(project.read('.travis.yml')).toContain('  - npx tsc\n');
    expect(finish.findings).toMatchObject([
      [project.path('.travis.yml'), { id: 'flow-left-in-config', line: 3 }],
    ]);
  });

  test('stays while a file that failed is still Flow', async () => {
    const { finish } = await migrated({ ...files, 'src/broken.js': `${FLOW}let a: ;\n` });
    expect(finish.changes).toEqual([]);
  });
});
