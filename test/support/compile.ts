// Compiles TypeScript with the real compiler, and runs Flow and TypeScript as users' builds would.
import { transformSync } from '@babel/core';
import { posix } from 'node:path';
import ts from 'typescript';
import { Sandbox, REPOSITORY, type Files } from './sandbox';

export const STRICT_OPTIONS = {
  strict: true,
  noEmit: true,
  isolatedModules: true,
  target: 'es2023',
  lib: ['esnext', 'dom'],
  jsx: 'react-jsx',
  module: 'preserve',
  moduleResolution: 'bundler',
  types: ['node'],
};

/** The compiler's errors in these files, a line each. */
export function compileErrors(files: Files, compilerOptions = {}): string[] {
  const project = new Sandbox(files).linkNodeModules();
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...STRICT_OPTIONS, ...compilerOptions },
    project.root,
  );
  const paths = Object.keys(files).map((name) => project.path(name));
  const program = ts.createProgram(paths, { ...options, typeRoots: [project.path('node_modules/@types')] });
  return paths.flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${path.slice(project.root.length + 1)}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

const babel = (code, filename, presets, plugins = []) =>
  transformSync(code, {
    filename,
    cwd: REPOSITORY,
    configFile: false,
    babelrc: false,
    parserOpts: { transformOptions: { TransformEnumSyntax: { enable: true } } },
    presets: [...presets, '@babel/preset-react'],
    plugins: [...plugins, '@babel/plugin-transform-modules-commonjs'],
  }).code;

/** Each turns a file into CommonJS. */
export const compilers = {
  flow: (code, path) =>
    babel(code, path, [['@babel/preset-flow', { all: true }]], ['flow-parser/babel-plugin']),
  babel: (code, path) => babel(code, path, [['@babel/preset-typescript', { allowDeclareFields: true }]]),
  tsc: (code, fileName) =>
    ts.transpileModule(code, {
      fileName,
      compilerOptions: {
        module: ts.ModuleKind.CommonJS,
        target: ts.ScriptTarget.ES2023,
        jsx: ts.JsxEmit.React,
      },
    }).outputText,
};

/** Runs one module of `files`, and returns its exports. */
export function runModule(files: Files, path: string, compile, loaded = new Map()) {
  if (!loaded.has(path)) {
    const module = { exports: {} };
    loaded.set(path, module);
    const load = (specifier) => {
      if (!specifier.startsWith('.')) return require(specifier);
      const stem = posix.join(posix.dirname(path), specifier);
      const found = ['', '.js', '.ts', '.tsx']
        .map((extension) => stem + extension)
        .find((name) => name in files);
      if (!found) throw new Error(`${path} cannot find ${specifier}`);
      return runModule(files, found, compile, loaded);
    };
    new Function('module', 'exports', 'require', compile(files[path], path))(module, module.exports, load);
  }
  return loaded.get(path).exports;
}
