import { transforms } from '../../transforms';
import { Sandbox } from '../support/sandbox';

const FLOW = '// @flow\nexport let a: ?string;\n';

test.each([
  [['convrt'], 'Did you mean convert?'],
  [['convert', '--dryrun'], 'Did you mean --dry-run?'],
  [['convert', '--no-boundry'], 'Did you mean --boundary?'],
  [['convert', '--force', '--only', 'maybe-type'], 'Did you mean maybe-types?'],
  [['convert', '--force', '--fail-on', 'loud'], 'untranslatable'],
  [['convert', '--force', '--workers', 'many'], '--workers takes a whole number'],
  [['convert', '--force', '--report', 'report.txt'], '.json'],
  [['convert', '--force', '--report', 'a.js/report.json'], 'not a folder'],
  [['convert', '--force', '--report'], 'report'],
  [['convert', '--force', '--dry-run=yes'], 'takes no value'],
  [['convert', '--out-dir', 'a.js'], 'not a folder'],
  [['convert', '--out-dir', 'x', '--out-dir', 'y'], 'only once'],
  [['convert', '--out-dir', 'x', '--commit'], 'cannot go with'],
  [['convert', '--force', 'a.js', 'missing'], 'missing: no such file'],
  [['convert', '--force', '*.jsx'], 'no file matches'],
  [['convert', '--force', ''], 'no such file'],
  [['convert', '-', 'a.js'], 'standard input'],
  [['transforms', 'extra'], 'Unexpected argument'],
  [[], 'Commands:'],
])('flowshift %j is refused', (args, message) => {
  const project = new Sandbox({ 'a.js': FLOW });
  const { code, stdout, stderr } = project.run(args);
  expect(stderr).toContain(message);
  expect({ code, stdout, files: project.contents() }).toEqual({
    code: 2,
    stdout: '',
    files: { 'a.js': FLOW },
  });
});

test.each(['', 'convert', 'fix', 'init', 'migrate', 'status', 'transforms'])(
  'flowshift %s --help has examples',
  (command) => {
    const { code, stdout } = new Sandbox().run([command, '--help'].filter(Boolean));
    expect(code).toBe(0);
    expect(stdout).toMatch(/Examples:\n +flowshift \w+/);
  },
);

test('--version', () => {
  expect(new Sandbox().run(['--version']).stdout).toBe(`${require('../../package.json').version}\n`);
});

test('transforms lists each transform', () => {
  const names = new Sandbox().run(['transforms']).stdout.match(/^\S+/gm);
  expect(names?.sort()).toEqual(transforms.map(({ definition }) => definition.name).sort());
});

test('colour is off in a pipe, and NO_COLOR wins over FORCE_COLOR', () => {
  const project = new Sandbox({ 'a.js': FLOW });
  const output = (env: Record<string, string>) =>
    project.run(['convert', '--dry-run', '--diff'], { env }).stdout;
  expect(output({ CI: 'true' })).not.toContain('\x1b');
  expect(output({ FORCE_COLOR: '1' })).toContain('\x1b');
  expect(output({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
});
