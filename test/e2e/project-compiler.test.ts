// After `migrate`, the compiler that the project has installed passes.
import fs from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, Sandbox, type Files } from '../support/sandbox';

const COMPILERS = {
  5: join(__dirname, 'node_modules', 'typescript-5'),
  6: join(REPOSITORY, 'node_modules', 'typescript'),
  7: join(__dirname, 'node_modules', 'typescript-7'),
};

function migrated(major: keyof typeof COMPILERS, compilerOptions: object, files: Files): Sandbox {
  const project = new Sandbox({
    '.gitignore': 'node_modules\n',
    '.flowconfig': '',
    'package.json': '{ "private": true }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { noEmit: true, skipLibCheck: true, target: 'es2020', ...compilerOptions },
      include: ['src'],
    }),
    ...files,
  }).commit();
  fs.mkdirSync(project.path('node_modules/@types'), { recursive: true });
  fs.symlinkSync(COMPILERS[major], project.path('node_modules/typescript'));
  fs.symlinkSync(join(REPOSITORY, 'node_modules/@types/node'), project.path('node_modules/@types/node'));
  const { version } = require(join(COMPILERS[major], 'package.json'));
  expect(project.runWithReport(['migrate'])).toMatchObject({
    code: 0,
    report: { compilers: [{ version, isInstalled: true }] },
  });
  expect(project.exec(process.execPath, ['node_modules/typescript/bin/tsc'])).toMatchObject({
    code: 0,
    stdout: '',
  });
  return project;
}

test.each([5, 6, 7] as const)('TypeScript %s is given its own defaults', (major) => {
  const project = migrated(
    major,
    { module: 'esnext', moduleResolution: 'bundler' },
    {
      'src/a.js':
        '// @flow\nexport const home: ?string = process.env.HOME;\nexport const name: string = null;\n',
    },
  );
  // From 6 on, `strict` is the default and no `@types` package is.
  expect(project.read('src/a.ts').includes('@ts-expect-error')).toBe(major > 5);
  expect(project.list().includes('src/flowshift-env.d.ts')).toBe(major > 5);
});

test('TypeScript 5 keeps the options that later versions refuse', () => {
  const project = migrated(
    5,
    { module: 'commonjs', moduleResolution: 'node', baseUrl: '.', strict: true },
    {
      'src/size.js': '// @flow\nexport const size: number = 1;\n',
      'src/a.js': "// @flow\nimport { size } from 'src/size';\nconst twice = (n) => [n, n];\ntwice(size);\n",
    },
  );
  expect(project.read('src/a.ts')).toContain('(n: number)');
});

test('a later release of the native compiler is asked through its own client', () => {
  const project = new Sandbox({ 'tsconfig.json': '{}', 'a.ts': 'export const a: string = 1;\n' });
  fs.cpSync(fs.realpathSync(COMPILERS[7]), project.path('node_modules/typescript'), { recursive: true });
  fs.symlinkSync(join(__dirname, 'node_modules/@typescript'), project.path('node_modules/@typescript'));
  const manifest = 'node_modules/typescript/package.json';
  project.write({ [manifest]: JSON.stringify({ ...JSON.parse(project.read(manifest)), version: '7.9.0' }) });
  expect(project.runWithReport(['fix', '--suppress', '--force']).report).toMatchObject({
    compilers: [{ version: '7.9.0', isInstalled: true }],
    errors: { suppressed: 1, failing: 0 },
  });
});
