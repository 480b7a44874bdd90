const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const { createNodeResolver, importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** What each folder may import, besides `core`: imports point one way. */
const ALLOWED_IMPORTS = {
  cli: ['workflows', 'report'],
  workflows: ['conversion', 'toolchain', 'fixes', 'project', 'disk', 'transforms', 'report'],
  conversion: ['transforms', 'toolchain', 'project', 'disk'],
  toolchain: ['project', 'disk'],
  fixes: [],
  project: ['disk'],
  disk: [],
  transforms: [],
  report: [],
  core: [],
};
const FOLDERS = Object.keys(ALLOWED_IMPORTS);
const WITHOUT_FILE_SYSTEM = ['core', 'transforms'];

const layout = {
  files: [...FOLDERS.map((folder) => `${folder}/**/*.ts`), 'index.ts'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.json'] })],
  },
  rules: {
    'import-x/no-cycle': ['error', { ignoreExternal: true }],
    'import-x/no-restricted-paths': [
      'error',
      {
        basePath: __dirname,
        zones: Object.entries(ALLOWED_IMPORTS).map(([folder, allowed]) => ({
          target: folder,
          from: FOLDERS.filter((other) => ![folder, 'core', ...allowed].includes(other)),
          message: 'Imports point one way: see docs/architecture.md.',
        })),
      },
    ],
  },
};

const withoutFileSystem = {
  files: WITHOUT_FILE_SYSTEM.map((folder) => `${folder}/**/*.ts`),
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: '^(node:)?fs(/|$)', message: 'This folder does not touch the file system.' }] },
    ],
  },
};

module.exports = defineConfig(
  { ignores: ['dist', 'coverage', '__testfixtures__', 'examples/*/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Heavy dependencies are loaded with `require` at the point of use, to keep start-up short.
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  { files: ['report/html/assets/*.js'], languageOptions: { globals: globals.browser } },
  layout,
  withoutFileSystem,
);
