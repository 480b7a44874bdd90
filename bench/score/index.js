// Compares a tree of Flow sources with its conversion, by any converter. docs/benchmarks.md defines each figure.
const fs = require('node:fs');
const path = require('node:path');
const flow = require('flow-parser');
const ts = require('typescript');
const { listFiles } = require('../files');
const { runtimeOfFlow, runtimeOfTypeScript, stripFlow, walk } = require('./runtime');
const { check } = require('./types');

const HAS_OWN_RUNTIME = /^(ComponentDeclaration|HookDeclaration|EnumDeclaration|RecordDeclaration|Match)/;
const FLOW_DIRECTIVE =
  /@(no)?flow|\$Flow|\$Expect|flowlint|eslint.*(flowtype|ft-flow)|^\s*(::?|flow-include)/;
const COMMENT_TYPE_DELIMITER = /\/\*:|^\s*\*\/\s*$/;
const MODULE_SYNTAX = /\brequire\(|\bexports\b|\bfrom\s+['"]|\bimport\b/;

const squash = (text) => text.replace(/[\s*]+/g, '');

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function counterpart(converted, file) {
  const stem = path.join(converted, file.replace(/\.jsx?(\.flow)?$/, ''));
  const endings = /\.flow$|(^|\/)flow(-typed)?\//.test(file) ? ['.d.ts', '.ts', '.tsx'] : ['.ts', '.tsx'];
  return endings.map((ending) => stem + ending).find((name) => fs.existsSync(name));
}

function meansAny({ type, id }) {
  if (type === 'GenericTypeAnnotation')
    return /^(Object|Function|\$Flow(FixMe|Issue|TODO)\w*)$/.test(id.name);
  return type === 'AnyTypeAnnotation' || type === 'ExistsTypeAnnotation';
}

function inspectFlow(source) {
  const ast = flow.parse(source, { flow: 'all' });
  const facts = {
    casts: 0,
    anys: 0,
    ownRuntime: false,
    comments: ast.comments.map((comment) => comment.value),
  };
  walk(ast.body, (node) => {
    if (node.type === 'TypeCastExpression' || node.type === 'AsExpression') facts.casts++;
    if (meansAny(node)) facts.anys++;
    if (HAS_OWN_RUNTIME.test(node.type)) facts.ownRuntime = true;
  });
  return facts;
}

function lostComments(comments, output) {
  const squashed = squash(output);
  return comments.filter((comment) => !FLOW_DIRECTIVE.test(comment) && !squashed.includes(squash(comment)));
}

/** Lines that hold no Flow syntax, and so had no reason to change, but are missing from the output. */
function churn(source, output) {
  const stripped = stripFlow(source).split('\n');
  const kept = new Set(output.split('\n'));
  return source
    .split('\n')
    .filter(
      (line, index) =>
        line.trim() &&
        line === stripped[index] &&
        !kept.has(line) &&
        !FLOW_DIRECTIVE.test(line) &&
        !COMMENT_TYPE_DELIMITER.test(line) &&
        !MODULE_SYNTAX.test(line),
    );
}

/** What one Flow file adds to each count. */
function scoreFile(file, source, facts, target) {
  const output = target && fs.readFileSync(target, 'utf8');
  if (!target || ts.createSourceFile(target, output, ts.ScriptTarget.ESNext).parseDiagnostics.length)
    return {};
  const counts = {
    converted: 1,
    lines: source.split('\n').length,
    flowCasts: facts.casts,
    flowAnys: facts.anys,
    commentsLost: lostComments(facts.comments, output).length,
  };
  if (file.endsWith('.flow') || target.endsWith('.d.ts')) return counts;

  const before = facts.ownRuntime ? undefined : attempt(() => runtimeOfFlow(source));
  if (before === undefined) return { ...counts, runtimeNotCompared: 1 };
  const after = attempt(() => runtimeOfTypeScript(output, target)) ?? '';
  return { ...counts, runtimeChanged: Number(before !== after), churn: churn(source, output).length };
}

function score(original, converted) {
  const neverFlow = new Set();
  const scores = [];
  for (const file of listFiles(original).filter((name) => /\.jsx?(\.flow)?$/.test(name))) {
    const source = fs.readFileSync(path.join(original, file), 'utf8');
    const facts = /@flow\b/.test(source) && attempt(() => inspectFlow(source));
    const target = counterpart(converted, file);
    if (facts) scores.push(scoreFile(file, source, facts, target));
    else neverFlow.add(target);
  }
  const total = (name) => scores.reduce((sum, counts) => sum + (counts[name] ?? 0), 0);
  const perKloc = (count) => (1000 * count) / Math.max(total('lines'), 1);
  const outputs = listFiles(converted).filter((name) => /\.[cm]?tsx?$/.test(name));
  const types = check(
    outputs.map((name) => path.join(converted, name)),
    neverFlow,
  );
  const castsAdded = Math.max(0, types.casts - total('flowCasts'));
  const anysAdded = Math.max(0, types.anys - total('flowAnys'));
  return {
    files: scores.length,
    converted: total('converted'),
    runtimeChanged: total('runtimeChanged'),
    runtimeNotCompared: total('runtimeNotCompared'),
    commentsLost: total('commentsLost'),
    churnPerKloc: perKloc(total('churn')),
    errorsPerKloc: perKloc(types.errors),
    anyPercent: (100 * types.anyIdentifiers) / Math.max(types.identifiers, 1),
    castsAddedPerKloc: perKloc(castsAdded),
    anyAddedPerKloc: perKloc(anysAdded),
    escapesPerKloc: perKloc(types.errors + castsAdded + anysAdded),
  };
}

// A process of its own, for each tree: the compiler's memory is then not held while other things are timed.
const [original, converted] = process.argv.slice(2);
console.log(JSON.stringify(score(original, path.resolve(converted))));
