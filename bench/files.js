const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'flowshift-bench');

/** The files under a folder, relative to it, outside node_modules. */
function listFiles(dir) {
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isFile()) return [entry.name];
      if (!entry.isDirectory() || entry.name === 'node_modules') return [];
      return listFiles(path.join(dir, entry.name)).map((file) => `${entry.name}/${file}`);
    })
    .sort();
}

const newScratch = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'flowshift-bench-')));
const remove = (dir) => fs.rmSync(dir, { recursive: true, force: true });

/** Calls `work` with an empty folder, which is removed afterwards. */
function inScratch(work) {
  const dir = newScratch();
  try {
    return work(dir);
  } finally {
    remove(dir);
  }
}

/** An empty folder that lasts until the benchmark ends. */
function lastingScratch() {
  const dir = newScratch();
  process.on('exit', () => remove(dir));
  return dir;
}

/** A folder that is kept between benchmarks. `make` gets an empty one, and returns it or one inside it. */
function cached(name, make) {
  const dir = path.join(CACHE, name.replace(/\W/g, '_'));
  if (fs.existsSync(dir)) return dir;
  fs.mkdirSync(CACHE, { recursive: true });
  // Moved into place when whole, so that one that was interrupted is not used.
  const partial = fs.mkdtempSync(`${dir}-partial-`);
  try {
    fs.renameSync(make(partial), dir);
  } finally {
    remove(partial);
  }
  return dir;
}

/** Declarations are left out, since some are generated. */
const countTypeScript = (dir) => listFiles(dir).filter((file) => /(?<!\.d)\.tsx?$/.test(file)).length;

module.exports = { cached, countTypeScript, inScratch, lastingScratch, listFiles };
