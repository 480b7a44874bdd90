import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { resolve, type ResolutionContext } from 'metro-resolver';
import { REPOSITORY, Sandbox } from '../../support/sandbox';
import { convert, converted, json, TYPED } from './support';

const WITH_JSX = '// @flow\nexport const view = (): mixed => <b />;\n';

/** The module that Metro bundles, without its language's extension. */
function bundled(project: Sandbox, specifier: string, platform: string) {
  const context = {
    originModulePath: project.path('src/index.js'),
    sourceExts: ['js', 'jsx', 'json', 'ts', 'tsx'],
    assetExts: new Set(),
    preferNativePlatform: true,
    mainFields: ['main'],
    getPackage: () => null,
    getPackageForModule: () => null,
    redirectModulePath: (path: string) => path,
    fileSystemLookup(path: string) {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? { exists: true, type: stats.isFile() ? 'f' : 'd', realPath: path } : { exists: false };
    },
  } as unknown as ResolutionContext;
  const { filePath } = resolve(context, specifier, platform) as { filePath: string };
  return basename(filePath).replace(/\.[jt]sx?$/, '');
}

const APP = {
  'package.json': json({ dependencies: { 'react-native': '0.74.0' } }),
  '.flowconfig': '[ignore]\n.*[.]android.js\n',
  'src/Toast.js': '// @flow\nexport const same = <T>(a: T): T => a;\n',
  'src/Toast.ios.js': WITH_JSX,
  'src/haptics.js': 'export const n = 0;\n',
  'src/haptics.ios.js': TYPED,
  'src/Menu.native.js': TYPED,
  'src/Menu.android.js': WITH_JSX,
  'src/frozen.js': '// @noflow\n',
  'src/frozen.ios.js': TYPED,
  'src/broken.js': '// @flow\nlet =;',
  'src/broken.ios.js': TYPED,
  'src/theme.js': TYPED,
  'src/theme.json': '{}',
  'src/base.js': "// @flow\nexport * from './Toast.js';\n",
};

test('Metro bundles the same modules on every platform', async () => {
  const project = new Sandbox(APP);
  const choices = () =>
    ['ios', 'android'].flatMap((platform) =>
      ['./Toast', './haptics', './Menu', './frozen', './broken', './theme'].map((each) =>
        bundled(project, each, platform),
      ),
    );
  const before = choices();
  const { reasons } = await convert(project);
  expect(choices()).toEqual(before);
  expect(reasons).toMatchObject({
    'src/Toast.js': 'src/Toast.tsx',
    'src/haptics.js': 'src/haptics.ts',
    'src/Menu.android.js': 'src/Menu.android.tsx',
    'src/frozen.ios.js': expect.stringContaining('frozen.js, which is not converted'),
    'src/broken.ios.js': expect.stringContaining('broken.js, which cannot be converted'),
    'src/theme.js': expect.stringContaining('.json'),
  });
  expect(project.read('src/Toast.tsx')).toContain('<T,>');
  expect(bundled(project, /'(.*)'/.exec(project.read('src/base.ts'))?.[1] ?? '', 'ios')).toBe('Toast');
});

test('a file takes its siblings along, unless one is to be ignored', async () => {
  expect((await converted(APP, ['src/Toast.js'])).reasons).toEqual({
    'src/Toast.js': 'src/Toast.tsx',
    'src/Toast.ios.js': 'src/Toast.ios.tsx',
  });
  const { project } = await converted(APP, ['src/Toast.js'], { ignore: ['*.ios.js'] });
  expect(project.contents()).toEqual(APP);
});

test('a sibling that is converted already decides the extension', async () => {
  const { reasons } = await converted({ 'a.ios.tsx': '', 'a.js': TYPED, 'b.ios.ts': '', 'b.js': WITH_JSX });
  expect(reasons).toEqual({ 'a.js': 'a.tsx', 'b.js': expect.stringContaining('rename that to .tsx') });
});

const says = (word: string, type = ': string') =>
  `${type && '// @flow\n'}export const who = ()${type} => '${word}';\n`;
const MOCKED = {
  'package.json': json({ jest: {} }),
  'babel.config.json': json({
    presets: ['@babel/react'],
    plugins: ['@babel/transform-modules-commonjs'],
    overrides: [
      { test: '**/*.js', presets: ['@babel/flow'] },
      { test: ['**/*.ts', '**/*.tsx'], presets: ['@babel/typescript'] },
    ],
  }),
  'src/rates.js': says('real'),
  'src/__mocks__/rates.js': says('mock', ''),
  'src/Chart.js': `${says('real')}export const view = () => <b />;\n`,
  'src/__mocks__/Chart.js': says('mock'),
  'src/clock.js': says('real', ''),
  'src/__mocks__/clock.js': says('mock'),
  'a.test.js': ['rates', 'Chart', 'clock']
    .map(
      (name) =>
        `jest.mock('./src/${name}');\ntest('${name}', () => expect(require('./src/${name}').who()).toBe('mock'));\n`,
    )
    .join(''),
};

test('Jest still finds every manual mock', async () => {
  const { project, reasons } = await converted(MOCKED);
  expect(reasons).toMatchObject({ 'src/rates.js': 'src/rates.ts', 'src/Chart.js': 'src/Chart.tsx' });
  const jest = [
    `${REPOSITORY}/node_modules/jest/bin/jest.js`,
    '--no-watchman',
    `--cacheDirectory=${project.path('.cache')}`,
  ];
  expect(project.linkNodeModules().exec(process.execPath, jest).stderr).toContain('3 passed, 3 total');
}, 60_000);

test('mocks wait for their modules', async () => {
  const stepwise = new Sandbox(MOCKED);
  await convert(stepwise, ['src/__mocks__']);
  expect(stepwise.contents()).toEqual(MOCKED);
});
