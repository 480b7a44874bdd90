// The earlier release that `migrate` is timed against.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { cached } = require('./files');

const RELEASE = '3f432e9';

function build(dir) {
  const archive = execFileSync('git', ['archive', RELEASE], {
    cwd: path.join(__dirname, '..'),
    maxBuffer: Infinity,
  });
  execFileSync('tar', ['x'], { cwd: dir, input: archive });
  // Its `prepare` script builds it.
  execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd: dir });
  return dir;
}

/** The command of a built checkout; by default, of one made from this repository's history. */
function baselineCommand(checkout = cached(`flowshift-${RELEASE}`, build)) {
  const main = path.resolve(checkout, 'dist', 'cli', 'main.js');
  if (!fs.existsSync(main))
    throw new Error(`${checkout} is not a built checkout of flowshift: ${main} is missing`);
  return main;
}

module.exports = { baselineCommand, RELEASE };
