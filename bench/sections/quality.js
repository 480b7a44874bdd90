// What each tool makes of the corpora.
const path = require('node:path');
const { check, install, versionOf } = require('../compilers');
const { checkOut } = require('../corpus');
const { inScratch, lastingScratch } = require('../files');
const { commands, run } = require('../measure');
const { number } = require('../table');

/** The columns for a converted copy of a corpus. */
function score(corpus, converted) {
  const figures = inScratch((dir) =>
    JSON.parse(run(commands.score(checkOut(corpus, dir), converted), dir).stdout),
  );
  return {
    Converted: `${figures.converted} of ${figures.files}`,
    'Run time changed': figures.runtimeChanged,
    'Not compared': figures.runtimeNotCompared,
    'Comments lost': figures.commentsLost,
    Churn: number(figures.churnPerKloc, 1),
    Errors: number(figures.errorsPerKloc, 1),
    'Casts added': number(figures.castsAddedPerKloc, 1),
    '`any` added': number(figures.anyAddedPerKloc, 1),
    Escapes: number(figures.escapesPerKloc, 1),
    '`any` %': number(figures.anyPercent, 1),
  };
}

// Files that fail show in the figures, so a failure does not end the benchmark.
const attempt = (args, cwd) => run(args, cwd, { mayFail: true });

const migrations = new Map();
let migrationsDir;

/** Each is run once, and serves every section that asks for it. */
function migrated(corpus, compiler) {
  const dir = path.join((migrationsDir ??= lastingScratch()), `${corpus}-${compiler}`);
  if (!migrations.has(dir)) {
    const { status } = attempt(commands.migrate(), install(checkOut(corpus, dir), compiler));
    migrations.set(dir, { dir, status });
  }
  return migrations.get(dir);
}

exports.convert = {
  title: 'Quality after `convert`',
  rows: ({ corpora }) =>
    corpora.flatMap((corpus) =>
      Object.entries({ flowshift: commands.convert, 'flow-to-ts': commands.flowToTs }).map(
        ([tool, command]) => ({
          Corpus: corpus,
          Tool: tool,
          ...inScratch((dir) => {
            attempt(command('.'), checkOut(corpus, dir));
            return score(corpus, dir);
          }),
        }),
      ),
    ),
};

exports.migrate = {
  title: 'Quality after `migrate`',
  rows: ({ corpora, compilers }) =>
    corpora.map((corpus) => ({ Corpus: corpus, ...score(corpus, migrated(corpus, compilers.at(-1)).dir) })),
};

function verdictOn({ dir, status }) {
  return check(dir).verdict + (status === 0 ? '' : `; \`migrate\` exits with ${status}`);
}

exports.compilers = {
  title: "The project's own compiler after `migrate`",
  rows: ({ corpora, compilers }) =>
    corpora.map((corpus) => ({
      Corpus: corpus,
      ...Object.fromEntries(
        compilers.map((compiler) => [
          `TypeScript ${versionOf(compiler)}`,
          verdictOn(migrated(corpus, compiler)),
        ]),
      ),
    })),
};
