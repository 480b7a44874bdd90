import { DEFAULT_SETTINGS, type Settings } from '../../core/settings';
import { mappedNames, parseFlowConfig } from '../../project/flowconfig';
import { Project } from '../../project/project';
import { Sandbox, type Files } from '../support/sandbox';

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const flowBin = (version: string) => JSON.stringify({ devDependencies: { 'flow-bin': version } });
const EXACT_OPTIONAL = '{\r\n// why\r\n"compilerOptions": {"exactOptionalPropertyTypes": true, /* end */},}';

test.each<[Files, Partial<Settings>]>([
  [{ '.flowconfig': '[options]\nexact_by_default = true' }, { exactByDefault: true }],
  [{ '.flowconfig': utf16('[options]\r\nexact_by_default=true\r\n') }, { exactByDefault: true }],
  [{ '.flowconfig': '\uFEFF[version]\n^0.202.0' }, { exactByDefault: true }],
  [{ 'package.json': flowBin('^0.250.1') }, { exactByDefault: true }],
  [{ 'package.json': flowBin('0.99.0') }, {}],
  [{ 'package.json': flowBin('0.250.1'), '.flowconfig': '[options]\nexact_by_default=false' }, {}],
  [{ 'package.json': '\uFEFF{"type": "module"}' }, { keepSpecifierExtensions: true }],
  [{ 'package.json': '{"type": "module"}', 'src/package.json': '{}' }, {}],
  [{ 'package.json': '{ broken' }, {}],
  [{ 'tsconfig.json': `\uFEFF${EXACT_OPTIONAL}` }, { exactOptionalPropertyTypes: true }],
  [{ 'tsconfig.json': utf16(EXACT_OPTIONAL) }, { exactOptionalPropertyTypes: true }],
  [
    { 'tsconfig.json': '{"extends": "./base.json"}', 'base.json': EXACT_OPTIONAL },
    { exactOptionalPropertyTypes: true },
  ],
  [
    { 'tsconfig.json': '{"extends": "absent", "compilerOptions": {"module": "ESNext"}}' },
    { commonJsSyntax: false },
  ],
])('settings %#: %j', (files, expected) => {
  const project = new Sandbox(files);
  const settings = new Project({ roots: [project.root] }).settingsOf(project.path('src/a.js'));
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, ...expected });
});

describe('.flowconfig', () => {
  test("patterns are in OCaml's dialect, and the root is taken literally", () => {
    const { ignores } = parseFlowConfig(
      '[ignore]\n<PROJECT_ROOT>/(a|b)/\n.*/[(]x[)]\\.js$\nglob:gen/**',
      '/my (app)+',
    );
    const paths = ['(a|b)/c.js', 'a/c.js', 'd/(x).js', 'd/(x).json', 'gen/e/f.js'];
    expect(paths.map((path) => ignores(`/my (app)+/${path}`))).toEqual([true, false, true, false, true]);
  });

  test('name mappers apply in order', () => {
    const config = parseFlowConfig(
      '[options]\nmodule.name_mapper=\'^a\' -> \'b\'\nmodule.name_mapper="^a/\\(.*\\)" -> "\\1"',
      '/',
    );
    expect(mappedNames(config, 'a/x')).toEqual(['b/x', 'x']);
  });

  test('a bad pattern is refused with the name of the file', () => {
    expect(() => parseFlowConfig('[ignore]\n\\(a', '/app')).toThrow('/app/.flowconfig: `\\(a`');
  });
});
