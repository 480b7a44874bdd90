// Type-checks a converted tree under one fixed strict configuration, with suppressions switched off.
const path = require('node:path');
const ts = require('typescript');

const modules = path.join(__dirname, '..', 'node_modules');
const UNRESOLVED = new Set([2307, 2792, 2882, 7016]);

function createProgram(files) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      allowJs: true,
      resolveJsonModule: true,
      target: 'es2023',
      lib: ['esnext', 'dom', 'dom.iterable'],
      jsx: 'preserve',
      allowUmdGlobalAccess: true,
      module: 'preserve',
      moduleResolution: 'bundler',
      moduleSuffixes: ['', '.ios', '.native'],
      allowImportingTsExtensions: true,
      useDefineForClassFields: false,
      typeRoots: [path.join(modules, '@types')],
      types: ['node', 'react'],
      paths: Object.fromEntries(
        ['react', 'react-dom'].map((name) => [name, [path.join(modules, '@types', name)]]),
      ),
    },
    '/',
  );
  const host = ts.createCompilerHost(options);
  const read = host.readFile;
  const own = new Set(files);
  host.readFile = (file) =>
    own.has(file) ? read(file).replace(/@ts-(ignore|expect-error|nocheck)/g, '@off-$1') : read(file);
  return ts.createProgram(files, options, host);
}

/** A package without installed types is not the converter's doing. */
function isMissingPackage(diagnostic) {
  const specifier = diagnostic.file.text.substr(diagnostic.start, diagnostic.length);
  return UNRESOLVED.has(diagnostic.code) && !/^['"]\./.test(specifier);
}

function countAnyKeywords(node) {
  let count = Number(node.kind === ts.SyntaxKind.AnyKeyword);
  ts.forEachChild(node, (child) => void (count += countAnyKeywords(child)));
  return count;
}

function check(files, uncounted) {
  const program = createProgram(files);
  const checker = program.getTypeChecker();
  const result = { errors: 0, identifiers: 0, anyIdentifiers: 0, casts: 0, anys: 0 };
  for (const file of files
    .filter((name) => !uncounted.has(name))
    .map((name) => program.getSourceFile(name))) {
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    result.errors += diagnostics.filter((diagnostic) => !isMissingPackage(diagnostic)).length;
    result.anys += countAnyKeywords(file);
    (function visit(node) {
      if (ts.isIdentifier(node) && ts.isExpression(node) && ts.isInExpressionContext(node)) {
        result.identifiers++;
        if (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) result.anyIdentifiers++;
      }
      if (
        ts.isNonNullExpression(node) ||
        (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
      ) {
        result.casts++;
      }
      if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node)) ts.forEachChild(node, visit);
    })(file);
  }
  return result;
}

module.exports = { check };
