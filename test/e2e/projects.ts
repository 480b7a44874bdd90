// Small Flow projects, one for each way of building and testing.
import type { Files } from '../support/sandbox';

const FLOW = '// @flow\n';
const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`;
const BABEL = { '@babel/core': '~7.28.0', '@babel/preset-env': '~7.28.0', '@babel/preset-flow': '~7.27.0' };
const COMMON = { '.gitignore': 'node_modules\nout\ncoverage\n.nyc_output\n', '.flowconfig': '' };

/** It has a field without a value, an import that acts though only its type is used, and a name that a .json shares. */
const SHOP = {
  'src/stock.js': `${FLOW}export const stocked: Array<string> = [];\n`,
  'src/Tea.js': `${FLOW}import {stocked} from './stock';\n\nexport default class Tea {\n  blend: ?string;\n  grams: number = 50;\n}\nstocked.push('tea');\n`,
  'src/prices.js': `${FLOW}export type Price = {|+cents: number|};\nexport const price: Price = {cents: 250};\n`,
  'src/prices.json': '{}\n',
  'src/index.js': `${FLOW}import Tea from './Tea';\nimport {price, type Price} from './prices';\nimport {stocked} from './stock';\n
export function total(teas: Array<Tea>, each: Price = price): number {\n  return teas.length * each.cents;\n}\n
export const report = (): string => \`\${stocked.join()} \${price.cents}\`;\n`,
};

export const BABEL_LIBRARY: Files = {
  ...COMMON,
  ...SHOP,
  'package.json': json({
    name: 'teashop',
    main: 'out/index.js',
    scripts: {
      build: 'babel src -d out --ignore "**/*.test.js" && npm run build:flow',
      'build:flow': 'flow-copy-source -i "**/*.test.js" src out',
      lint: 'eslint src',
      test: 'jest',
    },
    jest: { testMatch: ['**/src/*.test.js'], collectCoverageFrom: ['src/**/*.js'] },
    devDependencies: {
      ...BABEL,
      '@babel/cli': '~7.28.0',
      '@babel/eslint-parser': '~7.28.0',
      '@babel/plugin-transform-class-properties': '~7.27.0',
      eslint: '8.57.1',
      'eslint-plugin-ft-flow': '3.0.11',
      'flow-copy-source': '2.0.9',
      jest: '29.7.0',
      prettier: '2.8.8',
    },
  }),
  '.babelrc': json({
    presets: ['@babel/preset-env', '@babel/preset-flow'],
    plugins: ['@babel/plugin-transform-class-properties'],
  }),
  '.eslintrc.yml':
    '# House rules\nroot: true\nparser: "@babel/eslint-parser"\nextends:\n  - eslint:recommended\n  - plugin:ft-flow/recommended\nenv:\n  jest: true\nrules:\n  max-len: [error, 100]\n',
  '.prettierrc': json({ singleQuote: true, bracketSpacing: false }),
  '.prettierignore': 'src/table.js\n',
  'src/table.js': `${FLOW}export const table: Array<number> = [\n  1, 0,\n  0, 1,\n];\n`,
  'src/parse.js': `${FLOW}export function parse(text: string): mixed {\n  try {\n    return JSON.parse(text);\n  } catch (error) {\n    return null;\n  }\n}\n`,
  // The comment that suppresses this error is too long for the linter.
  'src/odd.js': `${FLOW}export const odd = (words: Array<string>): boolean =>\n  // $FlowFixMe the words are numbers at run time, whatever the type here may claim them to be\n  words.aMemberWithAVeryLongNameThatNoArrayHasEverHadOrWillHave;\n`,
  'src/shop.test.js': `${FLOW}import {report, total} from './index';\nimport Tea from './Tea';\n\ntest('total', () => expect(total([new Tea()])).toBe(250));\ntest('report', () => expect(report()).toBe('tea 250'));\n`,
};

export const WEBPACK_APP: Files = {
  ...COMMON,
  ...SHOP,
  'package.json': json({
    private: true,
    scripts: { build: 'webpack' },
    dependencies: { react: '18.3.1', 'react-dom': '18.3.1' },
    devDependencies: {
      ...BABEL,
      '@babel/preset-react': '~7.27.0',
      'babel-loader': '9.2.1',
      webpack: '~5.101.0',
      'webpack-cli': '5.1.4',
    },
  }),
  'webpack.config.js': `${FLOW}const path = require('path');

module.exports = {
  mode: 'development',
  devtool: false,
  target: 'node',
  entry: './src/main.js',
  output: { path: path.join(__dirname, 'out') },
  externals: { 'react-dom/server': 'commonjs react-dom/server' },
  module: {
    rules: [
      {
        test: /\\.js$/,
        exclude: /node_modules/,
        use: { loader: 'babel-loader', options: { presets: ['@babel/env', '@babel/react', '@babel/flow'] } },
      },
    ],
  },
};
`,
  'src/shout.js': `${FLOW}const os = require('os');\n\nmodule.exports = (text: string): string => text.toUpperCase() + os.EOL;\n`,
  'src/main.js': `${FLOW}import * as React from 'react';\nimport {renderToStaticMarkup} from 'react-dom/server';\nimport {report} from './index';\nimport shout from './shout';\n
const Line = ({text}: {text: string}): React.Node => <p>{text}</p>;\nconsole.log(shout(renderToStaticMarkup(<Line text={report()} />)));\n`,
};

export const ROLLUP_LIBRARY: Files = {
  ...COMMON,
  ...SHOP,
  'package.json': json({
    name: 'teashop',
    main: 'out/shop.js',
    scripts: { build: `rollup -c && echo "// @flow\nexport * from '../src';" > out/shop.js.flow` },
    devDependencies: { ...BABEL, '@rollup/plugin-babel': '6.0.4', rollup: '~4.50.0' },
  }),
  'babel.config.js': "module.exports = { presets: ['@babel/preset-flow'] };\n",
  'rollup.config.mjs': `import { babel } from '@rollup/plugin-babel';

export default {
  input: 'src/index.js',
  output: { file: 'out/shop.js', format: 'cjs' },
  plugins: [babel({ babelHelpers: 'bundled' })],
};
`,
};

/** Its Babel leaves modules alone, and is too old for `export =`. */
export const COMMONJS_BUNDLE: Files = {
  ...COMMON,
  'src/Tea.js': `${FLOW}export type Grams = number;\n\nclass Tea {\n  grams: Grams = 50;\n  blend: string = 'green';\n}\n\nmodule.exports = Tea;\n`,
  'src/index.js': `${FLOW}import type {Grams} from './Tea';\n\nconst Tea = require('./Tea');\n\nmodule.exports = (): Grams => new Tea().grams;\n`,
  'package.json': json({
    name: 'teashop',
    scripts: { build: 'rollup -c' },
    devDependencies: {
      '@babel/core': '7.16.0',
      '@babel/preset-flow': '7.16.0',
      '@rollup/plugin-babel': '6.0.4',
      '@rollup/plugin-commonjs': '11.1.0',
      '@rollup/plugin-node-resolve': '13.3.0',
      rollup: '~2.79.0',
    },
  }),
  'babel.config.json': json({
    presets: ['@babel/preset-flow'],
  }),
  'rollup.config.mjs': `import { babel } from '@rollup/plugin-babel';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';

export default {
  input: 'src/index.js',
  output: { file: 'out/shop.js', format: 'cjs', exports: 'auto' },
  plugins: [babel({ babelHelpers: 'bundled' }), nodeResolve(), commonjs()],
};
`,
};

export const NATIVE_APP: Files = {
  ...COMMON,
  ...SHOP,
  'package.json': json({
    private: true,
    scripts: { test: 'jest' },
    jest: {
      haste: { defaultPlatform: 'ios', platforms: ['ios', 'android', 'native'] },
      collectCoverageFrom: ['src/**/*.js'],
    },
    dependencies: { react: '18.3.1', '@babel/runtime': '~7.28.0' },
    devDependencies: {
      '@babel/core': '~7.28.0',
      '@react-native/babel-preset': '0.76.9',
      jest: '29.7.0',
      metro: '0.81.5',
    },
  }),
  'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };\n",
  'metro.config.js': `${FLOW}module.exports = {
  maxWorkers: 1,
  cacheStores: [],
  resolver: { sourceExts: ['js', 'jsx', 'json'], useWatchman: false },
};
`,
  'src/Toast.js': `${FLOW}export const Toast = (): string => 'generic';\n`,
  'src/Toast.ios.js': `${FLOW}import * as React from 'react';\n\nexport const Toast = (): string => (<b />: any).type;\n`,
  'src/clock.js': `${FLOW}import * as React from 'react';\n\nexport const now = (): mixed => <i />;\n`,
  'src/__mocks__/clock.js': `${FLOW}export const now = (): mixed => 'noon';\n`,
  'src/main.js': `${FLOW}import {report} from './index';\nimport Tea from './Tea';\nimport {Toast} from './Toast';\n\nconsole.log(Toast(), report(), Object.keys(new Tea()).join());\n`,
  'src/app.test.js': `${FLOW}import {now} from './clock';\nimport {Toast} from './Toast';\n\njest.mock('./clock');\n\ntest('the mock', () => expect(now()).toBe('noon'));\ntest('the platform', () => expect(Toast()).toBe('b'));\n`,
};

/** CommonJS throughout, with nothing but Flow's preset. */
export const MOCHA_PACKAGE: Files = {
  ...COMMON,
  'package.json': json({
    private: true,
    bin: { sum: 'bin/sum.js' },
    scripts: { test: 'nyc --reporter=json-summary mocha' },
    nyc: { all: true, include: ['src/*.js'] },
    devDependencies: {
      '@babel/core': '~7.28.0',
      '@babel/preset-flow': '~7.27.0',
      '@babel/register': '~7.28.0',
      mocha: '10.8.2',
      nyc: '17.1.0',
    },
  }),
  '.babelrc': json({ presets: ['@babel/preset-flow'] }),
  '.mocharc.yml': 'require: "@babel/register"\nspec: test/*.spec.js\n',
  'bin/sum.js':
    "#!/usr/bin/env node\nrequire('@babel/register');\nconsole.log(require('../src/sum')([1, 2]));\n",
  'src/sum.js': `${FLOW}module.exports = (terms: Array<number>): number => terms.reduce((a, b) => a + b, 0);\n`,
  'test/sum.spec.js': `${FLOW}const assert = require('assert');\nconst sum = require('../src/sum');\n\nit('adds', () => assert.equal(sum([1, 2]), 3));\nit('starts from 0', () => assert.equal(sum([]), 0));\n`,
};
