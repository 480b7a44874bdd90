import { convertPaths } from '../../workflows/convert';
import { setup } from '../../workflows/setup';
import { Sandbox } from '../support/sandbox';

async function setUp(manifest: object, files: Record<string, string> = {}) {
  const project = new Sandbox({
    'package.json': JSON.stringify(manifest),
    'src/a.js': '// @flow\n',
    ...files,
  });
  const result = await setup('.', { cwd: project.root, force: true });
  return { project, findings: result.files.flatMap(({ findings }) => findings) };
}

test.each([
  ["['js', 'json']", "['js', 'ts', 'tsx', 'json']"],
  ["['e2e.js', 'js']", "['e2e.js', 'e2e.ts', 'e2e.tsx', 'js', 'ts', 'tsx']"],
  ["[...defaults, 'svg']", "[...defaults, 'svg']"],
])("Metro's sourceExts %s", async (before, after) => {
  const config = (list: string) => `module.exports = {resolver: {sourceExts: ${list}}};\n`;
  const { project } = await setUp(
    { dependencies: { 'react-native': '0.74.0' } },
    { 'metro.config.js': config(before) },
  );
  expect(project.read('metro.config.js')).toBe(config(after));
});

test('a React Native that cannot read TypeScript is to be upgraded', async () => {
  const { findings } = await setUp({ dependencies: { 'react-native': '0.55.4' } });
  expect(findings).toContainEqual(
    expect.objectContaining({ id: 'upgrade-needed', hint: expect.stringContaining('0.57') }),
  );
});

test("Relay's projects get the language", async () => {
  const { project } = await setUp(
    { devDependencies: { 'relay-compiler': '16.0.0' } },
    { 'relay.config.json': JSON.stringify({ projects: { a: { language: 'flow' }, b: { schema: 's' } } }) },
  );
  expect(JSON.parse(project.read('relay.config.json')).projects).toEqual({
    a: { language: 'typescript' },
    b: { schema: 's', language: 'typescript' },
  });
});

test('Relay before 13 needs its plugin', async () => {
  const { findings } = await setUp({
    devDependencies: { 'relay-compiler': '10.1.0' },
    scripts: { relay: 'relay-compiler --src src' },
  });
  expect(findings).toContainEqual(
    expect.objectContaining({ hint: expect.stringContaining('relay-compiler-language-typescript') }),
  );
});

test('what Metro bundles with its own support for imports gets no `export =`', async () => {
  const module = '// @flow\nmodule.exports = (a: number) => a;\n';
  const project = new Sandbox({
    'package.json': JSON.stringify({ workspaces: ['*'] }),
    'app/package.json': JSON.stringify({ name: 'app', dependencies: { 'react-native': '0.74.0', kit: '*' } }),
    'app/metro.config.js':
      'module.exports = {transformer: {getTransformOptions: () => ({transform: {experimentalImportSupport: true}})}};\n',
    'app/a.js': module,
    'kit/package.json': JSON.stringify({ name: 'kit' }),
    'kit/a.js': module,
    'server/package.json': JSON.stringify({ name: 'server' }),
    'server/a.js': module,
  });
  await convertPaths([], { cwd: project.root, force: true });
  expect(
    ['app', 'kit', 'server'].filter((name) => project.read(`${name}/a.ts`).includes('export =')),
  ).toEqual(['server']);
});
