// `npm run example`: converts the bookshop into a temporary folder, and shows the changes and the report.
const { spawnSync } = require('node:child_process');
const { mkdtempSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const cli = join(__dirname, '..', 'dist', 'cli', 'main.js');
const outDir = mkdtempSync(join(tmpdir(), 'flowshift-example-'));
const report = join(outDir, 'report.html');
const args = ['convert', '.', '--diff', '--out-dir', outDir, '--report', report];

console.log(`examples/bookshop$ flowshift ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, [cli, ...args], {
  cwd: join(__dirname, 'bookshop'),
  stdio: 'inherit',
});
if (status === 0) console.log(`\nThe TypeScript is in ${outDir}\nOpen ${report} in a browser.`);
process.exitCode = status ?? 1;
