// Runs and times the tools, each as a whole process.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { inScratch } = require('./files');

const FLOWSHIFT = path.join(__dirname, '..', 'dist', 'cli', 'main.js');
const FLOW_TO_TS = require.resolve('@khanacademy/flow-to-ts/bin/flow-to-ts.js');

/** Arguments for `node`. Both converters write in place and remove the originals. */
const commands = {
  convert: (...targets) => [FLOWSHIFT, 'convert', ...targets, '--force'],
  migrate: (main = FLOWSHIFT) => [main, 'migrate', '.', '--force'],
  flowToTs: (dir) => commands.flowToTsFiles([`${dir}/**/*.js`]),
  flowToTsFiles: (files) => [FLOW_TO_TS, '--write', '--delete-source', ...files],
  score: (before, after) => [
    '--max-old-space-size=8192',
    '--stack-size=4000',
    require.resolve('./score'),
    before,
    after,
  ],
};

/** Throws if the command fails, unless `mayFail`: a failure must not pass for a quick run. */
function run(args, cwd, { mayFail = false } = {}) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw error;
  if (status !== 0 && !mayFail)
    throw new Error(`node ${args.join(' ')} failed:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`);
  return { seconds, status, stdout, stderr };
}

/** Like `run`, with the peak memory of all the command's processes together. */
function runWithMemory(args, cwd, options) {
  return inScratch((dir) => {
    const file = path.join(dir, 'result.json');
    const result = run([require.resolve('./watch'), file, ...args], cwd, options);
    return { ...result, ...JSON.parse(fs.readFileSync(file, 'utf8')) };
  });
}

/** The median result of each trial, by time. The trials take turns, so that a busy moment falls on all alike. */
function medians(runs, trials) {
  const rounds = Array.from({ length: runs }, () => trials.map((trial) => inScratch(trial)));
  return trials.map((_, index) => {
    const results = rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds);
    return results[Math.floor(runs / 2)];
  });
}

module.exports = { commands, medians, run, runWithMemory };
