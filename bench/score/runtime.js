// Reduces a Flow file and a TypeScript file to the JavaScript that each would run.
const generate = require('@babel/generator').default;
const { parse } = require('@babel/parser');
const removeFlow = require('flow-remove-types');
const ts = require('typescript');

function walk(node, visit, parent = null) {
  if (Array.isArray(node)) return node.forEach((child) => walk(child, visit, parent));
  if (typeof node?.type !== 'string') return;
  visit(node, parent);
  for (const key in node) if (key !== 'loc' && typeof node[key] === 'object') walk(node[key], visit, node);
}

const isRequire = (node) => node?.type === 'CallExpression' && node.callee.name === 'require';
const namesModule = (node) =>
  isRequire(node) || node.callee?.type === 'Import' || node.callee?.object?.name === 'require';
const dropExtension = (literal) => {
  if (typeof literal?.value === 'string') literal.value = literal.value.replace(/\.(jsx?|tsx?)$/, '');
};

/** Evens out what toolchains differ on: quotes, parentheses, JSX layout, unused imports, bare fields. */
function canonical(code) {
  const { program } = parse(code, {
    sourceType: 'module',
    plugins: ['jsx', 'decorators-legacy'],
    attachComment: false,
    errorRecovery: true,
    allowReturnOutsideFunction: true,
  });
  const used = new Set();
  walk(program, (node, parent) => {
    delete node.extra;
    const isName =
      parent && !parent.computed && !parent.shorthand && (parent.property === node || parent.key === node);
    if (/Identifier$/.test(node.type) && !isName && !/^Import/.test(parent.type)) used.add(node.name);
    if (node.type === 'ClassBody') node.body = node.body.filter((m) => m.type !== 'ClassProperty' || m.value);
    if (Array.isArray(node.body)) node.body = node.body.filter((s) => s.type !== 'EmptyStatement');
    if (node.directives) node.directives = node.directives.filter((d) => d.value.value !== 'use strict');
    if (node.type === 'ObjectProperty') node.shorthand = false;
    if (node.key?.type === 'StringLiteral' && !node.computed && /^[A-Za-z_$][\w$]*$/.test(node.key.value)) {
      node.key = { type: 'Identifier', name: node.key.value };
    }
    if (node.type === 'VariableDeclaration' && isRequire(node.declarations[0].init)) node.kind = 'const';
    if (namesModule(node)) dropExtension(node.arguments[0]);
    dropExtension(node.source);
  });
  program.interpreter = null;
  program.body = program.body.filter((statement) => {
    if (statement.type === 'ExportNamedDeclaration')
      return statement.declaration || statement.specifiers.length;
    if (statement.type !== 'ImportDeclaration' || !statement.specifiers.length) return true;
    statement.specifiers = statement.specifiers.filter(
      (s) => used.has(s.local.name) && s.local.name !== 'React',
    );
    return statement.specifiers.length;
  });
  return generate(program, { compact: true, comments: false }).code;
}

function lower(code, fileName) {
  const compilerOptions = {
    target: 'esnext',
    module: 'preserve',
    jsx: 'react',
    alwaysStrict: false,
    ignoreDeprecations: '6.0',
    removeComments: true,
    verbatimModuleSyntax: false,
    useDefineForClassFields: true,
  };
  return canonical(ts.transpileModule(code, { fileName, compilerOptions }).outputText);
}

const stripFlow = (source) => removeFlow(source, { all: true }).toString();
/** flow-remove-types blanks the first pragma that it finds, even in a string. */
const withoutPragmas = (source) => source.replaceAll('@flow', '@none');
const runtimeOfFlow = (source) => lower(stripFlow(withoutPragmas(source)), 'file.tsx');
const runtimeOfTypeScript = (source, fileName) =>
  lower(withoutPragmas(source), fileName.replace(/\.d\.ts$/, '.ts'));

module.exports = { runtimeOfFlow, runtimeOfTypeScript, stripFlow, walk };
