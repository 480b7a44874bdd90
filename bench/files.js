const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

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

/** Calls `work` with an empty folder, which is removed afterwards. */
function inScratch(work) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'flowshift-bench-')));
  try {
    return work(dir);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

const countTypeScript = (dir) => listFiles(dir).filter((file) => /\.tsx?$/.test(file)).length;

module.exports = { countTypeScript, inScratch, listFiles };
