// What each tool makes of the corpora.
const path = require('node:path');
const { checkOut, installTypes } = require('../corpus');
const { inScratch } = require('../files');
const { commands, run } = require('../measure');
const { number } = require('../table');

/** Runs `convert` on a copy of a corpus and scores the result. It may return more columns. */
function scoreWith(corpus, convert) {
  return inScratch((dir) => {
    const before = checkOut(corpus, path.join(dir, 'before'));
    const after = checkOut(corpus, path.join(dir, 'after'));
    const columns = convert(after);
    const figures = JSON.parse(run(commands.score(before, after), dir).stdout);
    return {
      Converted: `${figures.converted} of ${figures.files}`,
      'Run time changed': figures.runtimeChanged,
      'Not compared': figures.runtimeNotCompared,
      'Comments lost': figures.commentsLost,
      Churn: number(figures.churnPerKloc, 1),
      Errors: number(figures.errorsPerKloc, 1),
      '`any` %': number(figures.anyPercent, 1),
      'Casts added': number(figures.castsAddedPerKloc, 1),
      ...columns,
    };
  });
}

// Files that fail show in the figures, so a failure does not end the benchmark.
const attempt = (args, cwd) => run(args, cwd, { mayFail: true });

exports.convert = {
  title: 'Quality after `convert`',
  rows: ({ corpora }) =>
    corpora.flatMap((corpus) =>
      Object.entries({ flowshift: commands.convert, 'flow-to-ts': commands.flowToTs }).map(
        ([tool, command]) => ({
          Corpus: corpus,
          Tool: tool,
          ...scoreWith(corpus, (dir) => void attempt(command('.'), dir)),
        }),
      ),
    ),
};

exports.migrate = {
  title: 'Quality after `migrate`',
  rows: ({ corpora }) =>
    corpora.map((corpus) => ({
      Corpus: corpus,
      ...scoreWith(corpus, (dir) => {
        installTypes(dir);
        attempt(commands.migrate(), dir);
        return { '`tsc`': attempt(commands.tsc(), dir).status === 0 ? 'passes' : 'fails' };
      }),
    })),
};
