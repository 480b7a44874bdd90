import { join } from 'node:path';
import ts from 'typescript';
import { planInit } from '../../toolchain/init';
import { Sandbox, type Files } from '../support/sandbox';

const FLOW = '// @flow\n';

function plan(files: Files) {
  const project = new Sandbox(files);
  const { text, advice } = planInit(project.root);
  const steps = advice.flatMap(({ topic, steps }) => steps.map((step) => `${topic} - ${step}`)).join('\n');
  return { project, tsconfig: JSON.parse(text!), steps };
}

test('TypeScript finds each module where Flow found it', () => {
  const imports = {
    '@app/cart': 'src/app/cart.ts',
    config: 'src/settings.ts',
    'kit/button': 'src/kit/button.ts',
    kit: 'src/kit/index.ts',
    shared: 'lib/shared.ts',
    'icon-home-large': 'src/icons/large/home.ts',
    './Switch': 'src/Switch.ios.ts',
  };
  const { project, tsconfig } = plan({
    '.flowconfig': String.raw`[options]
module.name_mapper='^@app/\(.*\)$' -> '<PROJECT_ROOT>/src/app/\1'
module.name_mapper='^config$' -> '<PROJECT_ROOT>/src/settings.js'
module.name_mapper='^kit\(.*\)$' -> '<PROJECT_ROOT>/src/kit\1'
module.name_mapper='^icon-\([a-z]+\)-\([a-z]+\)$' -> '<PROJECT_ROOT>/src/icons/\2/\1'
module.name_mapper='.*\.css$' -> '<PROJECT_ROOT>/stub.js'
module.system.node.resolve_dirname=node_modules
module.system.node.resolve_dirname=lib
module.file_ext=.js
module.file_ext=.ios.js
`,
    'src/main.js':
      FLOW +
      Object.keys(imports)
        .map((name) => `import '${name}';\n`)
        .join(''),
    ...Object.fromEntries(Object.values(imports).map((path) => [path, 'export {};\n'])),
  });
  const { options, errors } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, project.root);
  const resolved = Object.keys(imports).map(
    (name) =>
      ts.resolveModuleName(name, project.path('src/main.ts'), options, ts.sys).resolvedModule
        ?.resolvedFileName,
  );
  expect(errors).toEqual([]);
  expect(options.strict).toBe(true);
  expect(resolved).toEqual(Object.values(imports).map((path) => project.path(path)));
});

test('Haste names become paths', () => {
  const { tsconfig } = plan({
    '.flowconfig': '[options]\nmodule.system=haste\n',
    'a.js': `${FLOW}const Cart = require('Cart');\n`,
    'shop/Cart.js': FLOW,
  });
  expect(tsconfig.compilerOptions.paths).toEqual({ Cart: ['./shop/Cart'] });
});

test('it includes the libraries, and leaves out what Flow and git ignore', () => {
  const sources = [
    'src/a.ts',
    '.types/lib.d.ts',
    'old/b.ts',
    'src/__mocks__/c.ts',
    'src/d.gen1.ts',
    'dist/e.ts',
  ];
  const { project, tsconfig } = plan({
    '.flowconfig': '[ignore]\n<PROJECT_ROOT>/old/.*\n.*/__mocks__/.*\n.*\\.gen[0-9]\\..*\n[libs]\n.types\n',
    '.gitignore': 'dist\n',
    ...Object.fromEntries(sources.map((path) => [path, ''])),
  });
  const { fileNames } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, project.root);
  expect(fileNames.sort()).toEqual(['.types/lib.d.ts', 'src/a.ts'].map((path) => project.path(path)));
});

test('it lists only the types that are installed, and names each missing package once', () => {
  const { tsconfig, steps } = plan({
    'package.json': '{ "dependencies": { "react": "18" }, "devDependencies": { "flow-bin": "0.200.0" } }',
    'yarn.lock': '',
    '.babelrc': '{ "presets": [["@babel/preset-react", { "runtime": "automatic" }]] }',
    'node_modules/@types/react/index.d.ts': '',
    'node_modules/typed/index.d.ts': '',
    'a.js': `${FLOW}import 'react';\nimport 'typed';\nimport 'fs';\nimport 'pad';\nimport '@acme/ui/button';\n// import 'commented';\n`,
    'b.js': `${FLOW}import 'pad';\nimport 'pad/left';\n`,
  });
  expect(tsconfig.compilerOptions).toMatchObject({ types: ['react'], jsx: 'react-jsx', allowJs: true });
  expect(steps.match(/@types\/[\w-]+/g)).toEqual(['@types/node', '@types/acme__ui', '@types/pad']);
  expect(steps).toContain(
    'yarn add --dev "typescript@~7.1.0" "@babel/preset-typescript@^7.21.0" "@types/node@^',
  );
  expect(steps).toContain('yarn remove flow-bin');
});

test('TypeScript is kept from reading a file that keeps its Flow syntax', () => {
  expect(plan({ 'a.js': '// @noflow\nlet a: number;\n' }).tsconfig.compilerOptions.allowJs).toBe(false);
});

test('it gives the exact changes for the other tools, without running their configuration', () => {
  const { steps } = plan({
    'package.json': JSON.stringify({
      main: 'src/index.js',
      scripts: { build: 'babel src -d lib', check: 'flow check', lint: 'eslint --ext .js src' },
      jest: {
        moduleFileExtensions: ['js'],
        testMatch: ['**/*.test.js'],
        transform: { '\\.js$': './compile.js' },
      },
    }),
    'babel.config.js': "throw new Error('run');\nmodule.exports = { presets: ['@babel/preset-flow'] };",
    '.eslintrc.json': '{ "plugins": ["flowtype"] }',
    'webpack.config.js': "module.exports = { entry: './src/App.js' };",
    'src/index.js': FLOW,
    'src/App.js': `${FLOW}export default <p />;\n`,
  });
  for (const expected of [
    'Babel: babel.config.js - Add to "presets": ["@babel/preset-typescript", { "allowDeclareFields": true, "onlyRemoveTypeImports": true }]',
    'Once no Flow is left, remove "@babel/preset-flow"',
    'modules to CommonJS',
    '--extensions .js,.jsx,.ts,.tsx to Babel in the "build" script',
    'Add "ts" and "tsx" to "moduleFileExtensions"',
    'change "**/*.test.js" to "**/*.test.{js,jsx,ts,tsx}"',
    String.raw`change "\\.js$" to "\\.[jt]sx?$"`,
    '"parser": "@typescript-eslint/parser"',
    'remove the "flowtype" plugin',
    'webpack: webpack.config.js - Change "./src/App.js" to "./src/App.tsx"',
    '"main" names "src/index.js", which becomes "src/index.ts"',
    'In the "check" script, run tsc',
    'In the "lint" script, add .ts,.tsx to --ext',
  ])
    expect(steps).toContain(expected);
  expect(steps).not.toContain('compile.');
});

describe('the command', () => {
  test('writes the tsconfig of a folder, and never overwrites one', () => {
    const project = new Sandbox({ 'app/a.js': FLOW });
    expect(project.run(['init', 'app', '--dry-run']).stdout).toContain('"strict": true');
    expect(project.list()).toEqual([join('app', 'a.js')]);
    expect(project.run(['init', 'app'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Wrote app/tsconfig.json'),
    });
    expect(JSON.parse(project.read('app/tsconfig.json')).compilerOptions.strict).toBe(true);

    project.write({ 'app/tsconfig.json': '// mine\n{}' });
    expect(project.run(['init', 'app'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('left as it is'),
    });
    expect(project.read('app/tsconfig.json')).toBe('// mine\n{}');
  });

  test('refuses a .flowconfig that it cannot read, and names it', () => {
    const project = new Sandbox({ '.flowconfig': '[ignore]\n\\(\n' });
    expect(project.run(['init'])).toMatchObject({ code: 2, stderr: expect.stringContaining('.flowconfig') });
    expect(project.list()).toEqual(['.flowconfig']);
  });
});
