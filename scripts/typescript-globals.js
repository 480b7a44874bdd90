// Lists the global types and namespaces of TypeScript's libraries and @types/node.
// Run it after upgrading either: `node scripts/typescript-globals.js`.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const TABLE = path.join(__dirname, '../transforms/tables/typescript-globals.json');

function listGlobals() {
  const entry = require.resolve('@types/node/package.json').replace(/package\.json$/, 'index.d.ts');
  const program = ts.createProgram([entry], { lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] });
  const symbols = program
    .getTypeChecker()
    .getSymbolsInScope(program.getSourceFile(entry), ts.SymbolFlags.Type | ts.SymbolFlags.Namespace);
  return symbols
    .map(({ name }) => name)
    .filter((name) => /^[\w$]+$/.test(name))
    .sort();
}

if (require.main === module)
  fs.writeFileSync(TABLE, `${JSON.stringify({ names: listGlobals().join(' ') }, null, 2)}\n`);

module.exports = { listGlobals };
