const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** The layers that each layer may not import: imports point one way. */
const FORBIDDEN_IMPORTS = {
  core: ['cli', 'fixes', 'project', 'report', 'transforms'],
  transforms: ['cli', 'fixes', 'project', 'report'],
  project: ['cli', 'fixes', 'report'],
  fixes: ['cli', 'project', 'report', 'transforms'],
  report: ['cli', 'fixes', 'project', 'transforms'],
};
const WITHOUT_FILE_SYSTEM = ['core', 'transforms'];

const layers = Object.entries(FORBIDDEN_IMPORTS).map(([layer, forbidden]) => ({
  files: [`${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
          ...(WITHOUT_FILE_SYSTEM.includes(layer)
            ? [{ regex: '^(node:)?fs(/|$)', message: 'This layer does not touch the file system.' }]
            : []),
        ],
      },
    ],
  },
}));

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
  layers,
);
