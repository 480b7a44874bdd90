import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { CLI, Sandbox, REPOSITORY } from './support/sandbox';

test('the package depends on what its code loads, and on nothing else', () => {
  const dist = join(REPOSITORY, 'dist');
  const loaded = fs
    .readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(js|d\.ts)$/.test(name))
    .flatMap((name) => ts.preProcessFile(fs.readFileSync(join(dist, name), 'utf8'), true, true).importedFiles)
    .flatMap(({ fileName }) =>
      isBuiltin(fileName) ? [] : (/^(@[^/]+\/)?\w[^/]*/.exec(fileName)?.[0] ?? []),
    );
  const declared = Object.keys(require('../package.json').dependencies);
  expect(new Set(loaded)).toEqual(new Set(declared.map((name) => name.replace('@types/', ''))));
});

test('converting one small file loads none of the heavy libraries', () => {
  const project = new Sandbox({
    'a.js': '// @flow\nlet a: ?string;\n',
    'list.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
  });
  const { stderr } = project.exec(process.execPath, [
    '--require',
    './list.cjs',
    CLI,
    'convert',
    'a.js',
    '--force',
  ]);
  expect(stderr).toContain('/flow-parser/');
  expect(stderr).not.toMatch(
    /node_modules\/(typescript|typescript-native|prettier|piscina|jscodeshift|recast|diff|cli-progress)\//,
  );
});
