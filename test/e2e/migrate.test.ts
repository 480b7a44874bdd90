import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox, REPOSITORY } from '../support/sandbox';

const COMPILERS = [
  join(REPOSITORY, 'node_modules', 'typescript'),
  join(__dirname, 'node_modules', 'typescript-5'),
  join(__dirname, 'node_modules', 'typescript-7'),
];

function passedTestsOf(project: Sandbox): number {
  const { code, stdout } = project.exec(project.path('node_modules/.bin/jest'), [
    '-i',
    '--no-cache',
    '--json',
  ]);
  expect(code).toBe(0);
  return JSON.parse(stdout).numPassedTests;
}

test('the example passes its own tests before and after `migrate`, and then every compiler', () => {
  const project = new Sandbox({ '.gitignore': 'node_modules\n' });
  cpSync(join(REPOSITORY, 'examples', 'bookshop'), project.root, { recursive: true });
  project.linkNodeModules().commit();
  const passed = passedTestsOf(project);
  expect(passed).toBeGreaterThan(0);

  expect(project.run(['migrate'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Suppressions left: none'),
  });
  expect(project.list().filter((name) => /^(src|flow-typed)\/.*\.js$/.test(name))).toEqual([]);
  expect(passedTestsOf(project)).toBe(passed);
  for (const compiler of COMPILERS)
    expect(project.exec(process.execPath, [join(compiler, 'bin', 'tsc')])).toMatchObject({
      code: 0,
      stdout: '',
    });

  const migrated = project.contents();
  expect(project.run(['migrate']).code).toBe(0);
  expect(project.contents()).toEqual(migrated);
});
