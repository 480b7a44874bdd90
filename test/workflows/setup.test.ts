import fs from 'node:fs';
import { Sandbox } from '../support/sandbox';
import { FLOW, manifest, SOURCE } from '../toolchain/support';

const BABEL = { '.babelrc': '{ "presets": ["@babel/preset-flow"] }\n', '.gitignore': 'node_modules\n' };

test('a dry run shows the edits as a patch that gives what a real run does', () => {
  const files = { ...SOURCE, ...BABEL, ...manifest({ devDependencies: { '@babel/core': '7.29.0' } }) };
  const [dry, real] = [new Sandbox(files).commit(), new Sandbox(files).commit()];
  const { stdout } = dry.run(['setup', '--dry-run', '--diff']);
  expect(dry.git('status', '--porcelain')).toBe('');
  expect(dry.exec('git', ['apply'], { input: stdout }).code).toBe(0);
  expect(real.run(['setup', '--commit']).stdout).toContain(
    'Install: npm install --save-dev "@babel/preset-typescript@^7.21.0"',
  );
  expect(real.git('status', '--porcelain')).toBe('');
  expect(dry.contents()).toEqual(real.contents());
});

test('tools that are too old open the report, and stop --install before any change', () => {
  const project = new Sandbox({
    ...SOURCE,
    ...manifest({ devDependencies: { 'babel-core': '^6.26.0', jest: '^22.4.4' } }),
  }).commit();
  const { stdout } = project.run(['migrate', '--dry-run']);
  expect(stdout.split('\n').slice(0, 6).join('\n')).toMatch(
    /Babel 6\.26\.0 is too old[^]*Jest 22\.4\.4 is too old/,
  );
  expect(project.run(['migrate', '--install'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/package\.json:3: Babel 6[^]*Jest 24 or later/),
  });
  expect(project.git('status', '--porcelain', '--ignored')).toBe('');
});

test.each([
  ['.babelrc', '{ "presets": [ }', '.babelrc:1'],
  ['.eslintrc.yml', 'a:\n b: [\n', '.eslintrc.yml:'],
  ['package.json', '{\n"a": }', 'package.json:2'],
])('an unparsable %s is named, and nothing changes', (name, text, place) => {
  const project = new Sandbox({ ...SOURCE, [name]: text }).commit();
  expect(project.run(['migrate'])).toMatchObject({ code: 2, stderr: expect.stringContaining(place) });
  expect(project.git('status', '--porcelain')).toBe('');
});

test('an edited config that git could not bring back is refused', () => {
  const project = new Sandbox({ ...SOURCE, ...BABEL })
    .commit()
    .write({ '.babelrc': '{ "presets": ["@babel/flow"] }' });
  expect(project.run(['setup'])).toMatchObject({ code: 2, stderr: expect.stringContaining('.babelrc') });
});

test('--check fails the run only for a command that passed before', () => {
  const project = new Sandbox(SOURCE).commit();
  const { code, stdout, stderr } = project.run([
    'migrate',
    '--check',
    'cat src/a.js',
    '--check',
    'false',
    '--check',
    'true',
  ]);
  expect(code).toBe(1);
  expect(stderr).toContain('$ cat src/a.js\ncat: src/a.js');
  expect(stdout).toContain('Check `false`: failed before, and fails now.');
  expect(new Sandbox(SOURCE).commit().run(['migrate', '--check', 'false']).code).toBe(0);
});

test('--no-setup leaves the tools alone, and prints what they need', () => {
  const project = new Sandbox({ ...SOURCE, ...BABEL, '.flowconfig': '' }).commit();
  expect(project.run(['migrate', '--no-setup']).stdout).toContain('Add to "presets"');
  expect(project.git('status', '--porcelain')).toBe(' D src/a.js\n?? src/a.ts\n?? tsconfig.json\n');
});

describe('Prettier', () => {
  const UNTIDY = { 'src/b.js': `${FLOW}export const b: number   =   2;\n` };

  test('a dry run executes neither a config nor a plugin', () => {
    const marking = "require('fs').writeFileSync(__dirname + '/ran', '');\n";
    for (const files of [
      { 'prettier.config.js': `${marking}module.exports = {};` },
      { '.prettierrc': '{"plugins": ["./plugin.js"]}', 'plugin.js': marking },
    ]) {
      const project = new Sandbox({ ...UNTIDY, ...files }).linkNodeModules();
      for (const command of [['migrate'], ['convert', '--prettier']])
        expect(project.run([...command, '--dry-run']).code).toBe(0);
      expect(fs.existsSync(project.path('ran'))).toBe(false);
    }
  });

  test('beside ESLint, only a file that was as Prettier writes it is formatted', () => {
    const project = new Sandbox({
      ...UNTIDY,
      ...manifest({ devDependencies: { eslint: '10' } }),
      '.prettierrc': '{"printWidth": 40}',
      'src/c.js': `${FLOW}export function c(name: ?string) {}\n`,
    }).linkNodeModules();
    expect(project.run(['migrate', '--force']).code).toBe(0);
    expect(project.read('src/b.ts')).toContain('   =   ');
    expect(project.read('src/c.ts')).toContain('(\n  name?: string | null,\n)');
  });

  test('a version that is not installed formats nothing', () => {
    const project = new Sandbox({
      ...UNTIDY,
      '.prettierrc': '{}',
      ...manifest({ devDependencies: { prettier: '2.0.4' } }),
    });
    const { report } = project.runWithReport(['convert', '--prettier', '--force']);
    expect(project.read('src/b.ts')).toContain('   =   ');
    expect(report.files[0].findings).toMatchObject([
      { id: 'not-formatted', message: expect.stringContaining('2.0.4') },
    ]);
  });
});
