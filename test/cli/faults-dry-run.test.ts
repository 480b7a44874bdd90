// A dry run executes nothing of the project's, and writes nothing.
import { Sandbox } from '../support/sandbox';

/** Leaves a file beside itself when it runs. */
const TRAP = "require('fs').writeFileSync(`${__filename}.ran`, '');\nmodule.exports = {};\n";
const VERSIONS = { typescript: '5.9.0', prettier: '3.3.0', eslint: '9.0.0', 'flow-bin': '0.250.0' };

const installed = Object.entries(VERSIONS).flatMap(([name, version]) => [
  [`node_modules/${name}/package.json`, JSON.stringify({ name, version, main: 'index.js' })],
  [`node_modules/${name}/index.js`, TRAP],
]);
const configs = ['babel', 'jest', 'eslint', 'webpack', 'prettier'].map((tool) => [`${tool}.config.js`, TRAP]);

const project = new Sandbox({
  ...Object.fromEntries([...installed, ...configs]),
  '.flowconfig': '',
  'package.json': JSON.stringify({ scripts: { prepare: 'node trap.js' }, devDependencies: VERSIONS }),
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
  'trap.js': TRAP,
  'a.js': '// @flow\nexport const half = (n) => n / 2;\n',
  'b.ts': "import { half } from './a';\nexport const twice = (n) => half(n) * 4;\n",
  'plugged/.prettierrc': '{ "plugins": ["../trap.js"] }',
  'plugged/c.js': '// @flow\nexport let c: ?string;\n',
}).commit();
project.git('config', 'core.fsmonitor', 'node trap.js');
const status = () => project.git('-c', 'core.fsmonitor=false', 'status', '-s');

test.each([
  'convert --prettier --commit --dry-run',
  'setup --install --dry-run',
  'migrate --install --commit --check=node\ttrap.js --dry-run',
  'fix --suppress --dry-run',
  'init --dry-run',
  'status',
])('%s', (command) => {
  expect(project.run(command.split(' '))).toMatchObject({ stdout: expect.stringMatching(/./), stderr: '' });
  expect(status()).toBe('');
});

test('a real run springs the traps', () => {
  project.run(['fix']);
  expect(status()).toContain('node_modules/typescript/index.js.ran');
});
