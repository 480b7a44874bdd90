// Real Flow code, taken from the npm packages that publish their sources.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const corpora = require('./corpora.json');
const { cached, listFiles } = require('./files');

const NOT_SOURCE = /__(tests|mocks|flowtests)__|Renderer\/implementations/;

function download(spec) {
  return cached(spec, (cwd) => {
    const tarball = execFileSync('npm', ['pack', '--silent', spec], { cwd, encoding: 'utf8' }).trim();
    execFileSync('tar', ['xzf', tarball], { cwd });
    return path.join(cwd, 'package');
  });
}

/** Writes a fresh copy. Packages that ship `x.js.flow` beside a compiled `x.js` get their sources back as `x.js`. */
function checkOut(name, target) {
  const corpus = corpora[name];
  const root = download(corpus.package);
  const shipsSources = corpus.sources === '.js';
  const wanted = shipsSources ? /\.(jsx?|js\.flow|json)$/ : /\.js\.flow$/;
  for (const dir of corpus.dirs) {
    for (const file of listFiles(path.join(root, dir))) {
      if (!wanted.test(file) || NOT_SOURCE.test(file)) continue;
      const to = path.join(target, dir, shipsSources ? file : file.replace(/\.flow$/, ''));
      fs.mkdirSync(path.dirname(to), { recursive: true });
      fs.copyFileSync(path.join(root, dir, file), to);
    }
  }
  return target;
}

const read = (dir, file) => fs.readFileSync(path.join(dir, file), 'utf8');

/** The files under a folder that have a Flow pragma. */
function listFlowFiles(dir) {
  return listFiles(dir).filter((file) => /\.jsx?(\.flow)?$/.test(file) && /@flow\b/.test(read(dir, file)));
}

function countFlowLines(dir) {
  return listFlowFiles(dir).reduce((sum, file) => sum + read(dir, file).split('\n').length, 0);
}

module.exports = {
  CORPORA: Object.keys(corpora),
  checkOut,
  corpora,
  countFlowLines,
  listFlowFiles,
};
