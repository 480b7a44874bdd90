// `npm run bench`: prints the tables of docs/benchmarks.md.
const os = require('node:os');
const { parseArgs } = require('node:util');
const { RELEASE } = require('./baseline');
const { COMPILERS } = require('./compilers');
const { CORPORA } = require('./corpus');
const { linearity } = require('./sections/linearity');
const { migrateScaling, migrateSpeed } = require('./sections/migrate-speed');
const { compilers, convert, migrate } = require('./sections/quality');
const { scaling, speed, startup } = require('./sections/speed');
const { table } = require('./table');

const SECTIONS = {
  convert,
  migrate,
  compilers,
  speed,
  startup,
  'migrate-speed': migrateSpeed,
  'migrate-scaling': migrateScaling,
  scaling,
  linearity,
};
const TIMED_CORPUS = 'mapbox-gl';

const USAGE = `Usage: npm run bench -- [sections...] [options]

Sections (all by default): ${Object.keys(SECTIONS).join(', ')}

  --corpus NAME   Repeatable: ${CORPORA.join(', ')}
                  By default all, and ${TIMED_CORPUS} for speed, migrate-speed and migrate-scaling
  --compiler N    Repeatable: ${COMPILERS.join(', ')}. The TypeScript installed, for compilers (all);
                  migrate is scored with the last
  --baseline DIR  A built checkout, for migrate-speed (${RELEASE}, built from git history)
  --runs N        Runs of which the median is taken (5)
  --copies N      Repeatable. Sizes besides one copy, for migrate-scaling (20, 70) and scaling (3, 7)
  --size N        The smallest generated input, for linearity (2000)`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      corpus: { type: 'string', multiple: true },
      runs: { type: 'string', default: '5' },
      compiler: { type: 'string', multiple: true },
      baseline: { type: 'string' },
      copies: { type: 'string', multiple: true },
      size: { type: 'string', default: '2000' },
      help: { type: 'boolean' },
    },
  });
  const among = (known, names = []) => {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}`);
    return names.length > 0 ? names : known;
  };
  const count = (name, value = values[name]) => {
    if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${name} takes a whole number from 1`);
    return Number(value);
  };
  return {
    help: values.help,
    sections: among(Object.keys(SECTIONS), positionals),
    corpora: among(CORPORA, values.corpus),
    timedCorpora: values.corpus ?? [TIMED_CORPUS],
    runs: count('runs'),
    compilers: among(COMPILERS, values.compiler),
    baseline: values.baseline,
    copies: values.copies?.map((value) => count('copies', value)),
    size: count('size'),
  };
}

function describeMachine() {
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${memory}, ${os.type()}, Node ${process.versions.node}.`;
}

function main() {
  let options;
  try {
    options = readOptions();
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exitCode = 2;
    return;
  }
  if (options.help) return console.log(USAGE);
  console.log(describeMachine());
  for (const name of options.sections) {
    console.log(`\n### ${SECTIONS[name].title}\n`);
    try {
      console.log(table(SECTIONS[name].rows(options)));
    } catch (error) {
      // The other sections are still worth having.
      console.error(error.message);
      process.exitCode = 1;
    }
  }
}

main();
