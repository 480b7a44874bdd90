// The versions of TypeScript that a measured project may have installed.
const fs = require('node:fs');
const path = require('node:path');
const { run } = require('./measure');

const PACKAGES = { 5: 'typescript-5', 6: 'typescript', 7: 'typescript-7' };

const versionOf = (compiler) => require(`${PACKAGES[compiler]}/package.json`).version;

/** Makes a folder of sources a package that has one compiler, and the types of React and Node. */
function install(dir, compiler) {
  const types = ['node', 'react', 'react-dom'].map((name) => [`@types/${name}`, `@types/${name}`]);
  fs.writeFileSync(path.join(dir, 'package.json'), '{}\n');
  fs.mkdirSync(path.join(dir, 'node_modules', '@types'), { recursive: true });
  for (const [name, from] of [['typescript', PACKAGES[compiler]], ...types])
    fs.symlinkSync(
      path.join(__dirname, 'node_modules', from),
      path.join(dir, 'node_modules', name),
      'junction',
    );
  return dir;
}

/** Runs the project's own `tsc`. The `verdict` is a table's cell. */
function check(dir) {
  const result = run(['node_modules/typescript/bin/tsc', '--noEmit', '--pretty', 'false'], dir, {
    mayFail: true,
  });
  const errors = result.stdout.match(/\berror TS\d+:/g)?.length;
  return { ...result, verdict: result.status === 0 ? 'passes' : `fails${errors ? ` (${errors})` : ''}` };
}

module.exports = { check, COMPILERS: Object.keys(PACKAGES), install, versionOf };
