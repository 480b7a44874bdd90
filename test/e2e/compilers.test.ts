// The fixtures under every compiler that the output must pass, and their checks under the real Flow.
import { join } from 'node:path';
import { Sandbox, REPOSITORY } from '../support/sandbox';
import { STRICT_OPTIONS } from '../support/compile';
import { convert } from '../support/convert';
import { checks, flowProject, typeScriptProject } from '../support/fixtures';
import { everyReactType } from '../support/react-types';

const COMPILERS = {
  '5.9': join(__dirname, 'node_modules/typescript-5/bin/tsc'),
  6: join(REPOSITORY, 'node_modules/typescript/bin/tsc'),
  7: join(__dirname, 'node_modules/typescript-7/bin/tsc'),
};
const REACT_TYPES = { 18: 'types-react-18', 19: '@types/react' };

test.each([
  ['5.9', 18],
  ['6', 18],
  ['7', 18],
  ['5.9', 19],
  ['7', 19],
])('the output passes TypeScript %s with @types/react %s', (version, react) => {
  const types = `./node_modules/${REACT_TYPES[react]}`;
  const paths = { react: [`${types}/index.d.ts`], 'react/jsx-runtime': [`${types}/jsx-runtime.d.ts`] };
  const project = new Sandbox({
    ...typeScriptProject,
    'every-react-type.ts': convert(everyReactType).code,
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICT_OPTIONS, paths } }),
  }).linkNodeModules();
  expect(project.exec(process.execPath, [COMPILERS[version]])).toMatchObject({ code: 0, stdout: '' });
});

test('Flow accepts and rejects the same lines of the checks, where it still has the construct', () => {
  const current = Object.entries(checks).filter(([, text]) => !text.startsWith("// Today's Flow"));
  const project = new Sandbox({
    ...flowProject,
    ...Object.fromEntries(
      current.map(([name, text]) => [
        name.replace(/ts$/, 'js'),
        `/* @flow */ ${text.replaceAll('@ts-expect-error', 'rejected')}`,
      ]),
    ),
    '.flowconfig': '',
  });
  const { stdout } = project.exec(join(__dirname, 'node_modules/flow-bin/cli.js'), [
    'full-check',
    '--json',
    '--show-all-errors',
  ]);
  const rejected = JSON.parse(stdout)
    .errors.map(({ message: [{ path, line }] }) => `${path.slice(project.root.length + 1)}:${line}`)
    .filter((place) => place.includes('.check.'));
  const expected = current.flatMap(([name, text]) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        line.includes('@ts-expect-error') ? [`${name.replace(/ts$/, 'js')}:${index + 2}`] : [],
      ),
  );
  expect([...new Set(rejected)].sort()).toEqual(expected.sort());
});
