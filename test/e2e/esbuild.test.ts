// What test/transforms/settings.test.ts shows for Babel, swc and tsc.
import { buildSync } from 'esbuild';
import { compilers, runModule } from '../support/compile';
import { Sandbox } from '../support/sandbox';
import { babelWith, convertTogether, FLOW, PROGRAMS } from '../support/strippers';

function bundled(files, settings = {}) {
  const project = new Sandbox(convertTogether(files, settings));
  const { outputFiles } = buildSync({
    entryPoints: [project.path('main.ts')],
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'silent',
  });
  return runModule({ 'bundle.js': outputFiles[0].text }, 'bundle.js', (code) => code).seen;
}

test('the same modules load', () => {
  expect(bundled(PROGRAMS.imports, { keepsUnusedImports: false })).toEqual(
    runModule(PROGRAMS.imports, 'main.js', compilers.flow).seen,
  );
});

test('declared exports are the same', () => {
  expect(bundled(PROGRAMS['declared exports'])).toEqual(['1', '2', '3', '4']);
});

test('fields without a value are set, or not, as before', () => {
  const set = runModule(PROGRAMS.fields, 'main.js', babelWith([FLOW, { allowDeclareFields: true }])).seen;
  expect(bundled(PROGRAMS.fields, { initializesBareFields: true })).toEqual(set);
  expect(bundled(PROGRAMS.fields)).toEqual([
    Object.entries({ typed: 1, untyped: 2, declared: 3, size: 5 }),
    4,
  ]);
});
