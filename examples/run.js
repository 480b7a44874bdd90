// `npm run example`: migrates a copy of the bookshop, shows the changes, and ends with its own tests and `tsc`.
const { spawnSync } = require('node:child_process');
const { cpSync, mkdtempSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { basename, join } = require('node:path');

const cli = join(__dirname, '..', 'dist', 'cli', 'main.js');
const copy = mkdtempSync(join(tmpdir(), 'bookshop-'));
cpSync(join(__dirname, 'bookshop'), copy, {
  recursive: true,
  filter: (path) => basename(path) !== 'node_modules',
});
writeFileSync(join(copy, '.gitignore'), 'node_modules\n');

function passes(shown, command = shown) {
  console.log(`\n$ ${shown}\n`);
  return spawnSync(command, { cwd: copy, stdio: 'inherit', shell: true }).status === 0;
}

// The copy is not in git, which takes --force.
const args = 'migrate --install --force --diff --report report.html';
console.log(`$ cd ${copy}`);
const isDone =
  passes(`flowshift ${args}`, `"${process.execPath}" "${cli}" ${args}`) && passes('npm test') && passes('npx tsc');
if (isDone) console.log(`Both pass. The migrated copy, and report.html for your browser, are in ${copy}`);
process.exitCode = isDone ? 0 : 1;
