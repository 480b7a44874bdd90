// How long `convert` takes on real code.
const fs = require('node:fs');
const path = require('node:path');
const { checkOut, corpora, countFlowLines, listFlowFiles } = require('../corpus');
const { countTypeScript, inScratch } = require('../files');
const { commands, medians, run, runWithMemory } = require('../measure');
const { megabytes, number, ratio, seconds } = require('../table');

const SMALL_FILE =
  '// @flow\nexport function greet(name: ?string): string {\n  return `Hello, ${name ?? "you"}`;\n}\n';

exports.speed = {
  title: 'Speed of `convert`',
  rows: ({ timedCorpora, runs }) =>
    timedCorpora.flatMap((corpus) => {
      const [target] = corpora[corpus].dirs;
      const tools = {
        'flow-to-ts': commands.flowToTsFiles,
        flowshift: (files) => commands.convert(...files),
      };
      // Each is given the list: from a folder, flow-to-ts would also rewrite the plain JavaScript.
      const trials = Object.values(tools).map((commandFor) => (dir) => {
        const files = listFlowFiles(checkOut(corpus, dir)).filter(
          (file) => target === '.' || file.startsWith(`${target}/`),
        );
        return {
          ...runWithMemory(commandFor(files), dir),
          given: files.length,
          written: countTypeScript(dir),
        };
      });
      const results = medians(runs, trials);
      return results.map((result, index) => ({
        Input: path.posix.join(corpus, target),
        Tool: Object.keys(tools)[index],
        'Files given': result.given,
        'Files written': result.written,
        Time: seconds(result),
        'Against flowshift': ratio(result.seconds, results.at(-1).seconds),
        'Peak memory': megabytes(result),
      }));
    }),
};

exports.startup = {
  title: 'Start-up',
  rows({ runs }) {
    const convertOne = (command) => (dir) => {
      fs.writeFileSync(path.join(dir, 'small.js'), SMALL_FILE);
      const result = run(command('small.js'), dir);
      if (countTypeScript(dir) !== 1) throw new Error(`The small file was not converted:\n${result.stdout}`);
      return result;
    };
    const trials = {
      '`node -e 0`': (dir) => run(['-e', '0'], dir),
      'flowshift, one small file': convertOne(commands.convert),
      'flow-to-ts, one small file': convertOne((file) => commands.flowToTsFiles([file])),
    };
    // Short runs vary the most, and cost little.
    const results = medians(5 * runs, Object.values(trials));
    return Object.keys(trials).map((name, index) => ({
      Command: name,
      Time: `${number(1000 * results[index].seconds)} ms`,
      'Against `node -e 0`': ratio(results[index].seconds, results[0].seconds),
    }));
  },
};

exports.scaling = {
  title: 'Scaling of `convert`',
  rows: ({ corpora: names, copies = [3, 7] }) =>
    [...new Set([1, ...copies])].map((count) =>
      inScratch((dir) => {
        for (let copy = 0; copy < count; copy++) {
          for (const name of names) checkOut(name, path.join(dir, `copy-${copy}`, name));
        }
        const lines = countFlowLines(dir);
        const result = runWithMemory(commands.convert('.'), dir);
        return {
          Copies: count,
          'Files written': number(countTypeScript(dir)),
          Lines: number(lines),
          Time: seconds(result),
          'Per 1,000 lines': `${number((1e6 * result.seconds) / lines, 1)} ms`,
          'Peak memory': megabytes(result),
        };
      }),
    ),
};
