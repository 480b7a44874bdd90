// The time and the memory that `migrate` takes, in a project on TypeScript 7.
const path = require('node:path');
const { baselineCommand, RELEASE } = require('../baseline');
const { check, install } = require('../compilers');
const { checkOut, countFlowLines } = require('../corpus');
const { countTypeScript, inScratch } = require('../files');
const { commands, medians, runWithMemory } = require('../measure');
const { megabytes, number, ratio, seconds } = require('../table');

const COMPILER = '7';

/** A run that fails keeps its row, with its exit code: at a large size, that is the finding. */
function migrateIn(dir, command) {
  const result = runWithMemory(command, install(dir, COMPILER), { mayFail: true });
  if (result.status !== 0) console.error(result.stderr.slice(-2000));
  const columns = {
    'Files written': number(countTypeScript(dir)),
    'Exit code': result.status,
    '`tsc`': check(dir).verdict,
    'Peak memory': megabytes(result),
    Time: seconds(result),
  };
  return { ...result, columns };
}

exports.migrateSpeed = {
  title: 'Speed of `migrate`',
  rows({ timedCorpora, runs, baseline }) {
    const versions = {
      [baseline === undefined ? RELEASE : 'Baseline']: commands.migrate(baselineCommand(baseline)),
      Current: commands.migrate(),
    };
    return timedCorpora.flatMap((corpus) => {
      const trials = Object.values(versions).map(
        (command) => (dir) => migrateIn(checkOut(corpus, dir), command),
      );
      return medians(runs, trials).map((result, index, [first]) => ({
        Corpus: corpus,
        Version: Object.keys(versions)[index],
        ...result.columns,
        Speed: ratio(first.seconds, result.seconds),
      }));
    });
  },
};

function migrateCopies(corpus, count) {
  return inScratch((dir) => {
    for (let copy = 0; copy < count; copy++) checkOut(corpus, path.join(dir, `copy-${copy}`));
    const lines = countFlowLines(dir);
    const { seconds: time, columns } = migrateIn(dir, commands.migrate());
    // These runs are long, and one that is cut short should not take the others' figures with it.
    console.error(`${corpus} × ${count}: ${JSON.stringify(columns)}`);
    return { count, lines, columns, perLine: time / lines };
  });
}

exports.migrateScaling = {
  title: 'Scaling of `migrate`',
  rows: ({ timedCorpora, copies = [20, 70] }) =>
    timedCorpora.flatMap((corpus) =>
      [...new Set([1, ...copies])]
        .map((count) => migrateCopies(corpus, count))
        .map(({ count, lines, columns, perLine }, _, [single]) => ({
          Corpus: corpus,
          Copies: count,
          Lines: number(lines),
          ...columns,
          'Per 1,000 lines': `${number(1e6 * perLine)} ms`,
          'Against one copy': ratio(perLine, single.perLine),
        })),
    ),
};
