// `npm run example`: converts a copy of the bookshop, and shows the changes and the report.
const { spawnSync } = require('node:child_process');
const { cpSync, mkdtempSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { basename, join } = require('node:path');

const cli = join(__dirname, '..', 'dist', 'cli', 'main.js');
const copy = mkdtempSync(join(tmpdir(), 'bookshop-'));
cpSync(join(__dirname, 'bookshop'), copy, {
  recursive: true,
  filter: (path) => basename(path) !== 'node_modules',
});

// The copy is not in git, which takes --force.
const args = ['convert', '--force', '--diff', '--report', 'report.html'];
console.log(`$ cd ${copy}\n$ flowshift ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, [cli, ...args], { cwd: copy, stdio: 'inherit' });
if (status === 0) console.log(`\nThe converted copy, and report.html for your browser, are in ${copy}`);
process.exitCode = status ?? 1;
