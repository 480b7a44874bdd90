// Lists the global types, namespaces, variables and functions of TypeScript's libraries and @types/node.
// Run it after upgrading either: `node scripts/typescript-globals.js`.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const TABLE = path.join(__dirname, '../core/facts/typescript-globals.json');

function listGlobals() {
  const entry = require.resolve('@types/node/package.json').replace(/package\.json$/, 'index.d.ts');
  const program = ts.createProgram([entry], { lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] });
  const namesOf = (flags) =>
    program
      .getTypeChecker()
      .getSymbolsInScope(program.getSourceFile(entry), flags)
      .map(({ name }) => name)
      .filter((name) => /^[\w$]+$/.test(name))
      .sort()
      .join(' ');
  const { Type, Namespace, Variable, Class, Function } = ts.SymbolFlags;
  return {
    types: namesOf(Type | Namespace),
    values: namesOf(Variable | Class),
    functions: namesOf(Function),
  };
}

if (require.main === module) fs.writeFileSync(TABLE, `${JSON.stringify(listGlobals(), null, 2)}\n`);

module.exports = { listGlobals };
